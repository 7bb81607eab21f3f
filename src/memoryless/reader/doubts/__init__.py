"""Independent checks of a sample and of the unused columns. None gives a column a role."""
