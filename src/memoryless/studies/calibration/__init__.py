"""The true size and power of the test that users run."""
