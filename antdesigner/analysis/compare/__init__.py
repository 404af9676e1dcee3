"""Wire or loop, and where does my power go?"""
