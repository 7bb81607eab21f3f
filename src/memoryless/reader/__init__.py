"""From a file of lifetimes to a sample.

`attempts.py` runs four steps for one set of options. Take a file with the columns `hours`, `status`
and `site`, whose status is coded 1 and 2:

1. `to_table/` loads three typed columns, and `selection.py` finds those that the options name.
2. `proposals/` guesses the roles that the options leave open: `hours` is the time and `status` the
   status. Nothing says which code is a failure, so it raises a `Question` with two answers.
3. With `failed=2` it declares a layout instead, from which `layouts/` builds the sample, using
   `values/` to parse the cells. Neither of these guesses.
4. `doubts/` checks the result, for example whether `site` might name the units. A doubt reaches
   users as a warning or as a question, and `doubts/policy.py` alone decides which.

`query.py` words a question for users. `menu.py` tries its answers, and gives a menu if only one
thing is open; otherwise `overview.py` describes the columns. `choices.py` follows an answer to a
whole set of options.

The formats, layouts and guessing rules are closed. A table of another shape gets a recipe in the
manual (`recipes.py`), and no new rule.
"""
