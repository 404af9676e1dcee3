"""From the transmitter to the listener's house."""
