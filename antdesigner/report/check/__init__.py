"""Check my set, in words: each test, each fault with its remedy, and what the answers add up to."""
