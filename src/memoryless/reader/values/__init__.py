"""From the cells of one column to numbers, dates or the codes of a status."""
