"""The papers: rebuilding their numbers under each reading, and judging the printed ones."""
