"""Checks that need no reproduction. The same code runs on every paper."""
