"""From a file of lifetimes to a sample.

`attempts.py` runs these steps, for one set of options:

1. `to_table/` loads typed columns, and `selection.py` finds those that the options name.
2. `proposals/` guesses the roles that the options leave open, and declares one layout.
3. `layouts/` builds the sample, with `values/` to parse the cells. Neither guesses.
4. `doubts/` checks the result. `doubts/policy.py` alone decides whom a doubt stops.

Any step may raise a `Question`. `choices.py` then tries each answer, and offers those that work.
"""
