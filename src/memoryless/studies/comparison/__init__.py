"""All tests side by side: efficiency, power at equal size, tuning, and what follows."""
