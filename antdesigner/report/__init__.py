"""Findings in, words out: the same sentences and tables for the window, the terminal and paper. No Qt."""
