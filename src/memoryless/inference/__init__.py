"""Calibrated tests of exponentiality on one sample of lifetimes."""
