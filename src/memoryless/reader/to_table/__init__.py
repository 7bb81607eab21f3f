"""The reader's first step: from a file to named columns of cells."""
