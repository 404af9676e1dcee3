"""Reading and writing the design file."""
