"""A paper rebuilt: its summary, its corrections and its method, as a document."""
