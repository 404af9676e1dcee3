"""Each kind of antenna, drawn to scale in its place."""
