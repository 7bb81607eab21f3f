"""A document as typed blocks, and the page and the PDF that are made of it."""
