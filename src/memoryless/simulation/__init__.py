"""Seeded, chunked Monte Carlo."""
