"""The set: its tuned circuits and its detector."""
