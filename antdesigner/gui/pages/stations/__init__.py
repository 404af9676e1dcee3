"""The Stations tab."""
