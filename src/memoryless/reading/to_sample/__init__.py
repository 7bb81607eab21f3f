"""The reader's second step: from columns to a sample of lifetimes."""
