"""Where the project's files are, and how records are read from and written to them."""
