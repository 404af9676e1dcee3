"""What records are made of: declared inputs, their units, and the catalogues of parts."""
