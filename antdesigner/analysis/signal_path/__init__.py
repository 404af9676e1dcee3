"""From the field to the ear: the one path that every figure takes."""
