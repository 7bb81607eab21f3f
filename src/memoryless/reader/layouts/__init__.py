"""Declarations of what the columns are. Each builds its records, and none guesses."""
