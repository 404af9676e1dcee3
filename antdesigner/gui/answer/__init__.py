"""What is always in view: the verdict, the comparison and the advice."""
