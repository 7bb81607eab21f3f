"""A paper as typed data, and its numbers under each reading. Nothing here sees a printed value."""
