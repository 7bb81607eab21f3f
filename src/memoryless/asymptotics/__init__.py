"""Large-sample theory: influence functions, variances and Pitman efficiencies."""
