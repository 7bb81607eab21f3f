"""A search for counterexamples to what a paper claims of its ageing class."""
