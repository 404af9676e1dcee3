"""The build sheet in words: its sections, steps, lists and tables, and which figures go among them."""
