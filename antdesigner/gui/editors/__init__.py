"""Where the design is changed: the signal, the antennas and the set."""
