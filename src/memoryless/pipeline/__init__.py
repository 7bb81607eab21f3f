"""What the workflow needs around the library: configuration, jobs and launching."""
