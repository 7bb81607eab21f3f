"""Samples of lifetimes, their nonparametric estimates, and the laws of life and of censoring."""
