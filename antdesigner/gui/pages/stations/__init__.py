"""The station list, as a table, a dial and a compass."""
