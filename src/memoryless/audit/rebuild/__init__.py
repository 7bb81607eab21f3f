"""Computes the numbers of a paper under each reading. Nothing here can see a printed value."""
