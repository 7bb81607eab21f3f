"""Read lifetimes from files as people save them. The entry point is `reader.read_lifetimes`."""
