"""Starting the program, and what happens when that or anything later fails."""
