"""Guessing: from names and codes to a layout, or to a question if several would fit."""
