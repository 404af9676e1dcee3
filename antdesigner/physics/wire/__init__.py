"""Wire antennas and their grounds, by the method of moments."""
