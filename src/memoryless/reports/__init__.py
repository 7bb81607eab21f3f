"""Self-contained HTML pages, CSV and LaTeX, written from plain tables."""
