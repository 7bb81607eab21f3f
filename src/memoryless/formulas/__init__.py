"""The formula language: parsing, evaluating and quadrature."""
