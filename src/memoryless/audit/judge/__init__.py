"""Compares printed values with recomputed ones, and gives the verdicts."""
