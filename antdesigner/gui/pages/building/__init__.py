"""The build sheet, and the check of a set that has been built."""
