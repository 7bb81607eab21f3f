"""How the tests perform: power, sample size, calibration and their comparison."""
