"""One module for each family of life distributions. `lifedata/families.py` lists them."""
