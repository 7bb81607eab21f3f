"""The test statistics, each computed for a whole batch of samples at once."""
