"""Verdicts on a paper's printed numbers, and findings on its method."""
