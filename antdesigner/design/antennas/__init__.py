"""A record for each kind of antenna."""
