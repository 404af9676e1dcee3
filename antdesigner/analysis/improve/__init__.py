"""Which one change helps most?"""
