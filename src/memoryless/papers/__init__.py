"""A paper as typed data, and its numbers under each variant. Nothing here sees a printed value.

Take ODL's Table 2. `paper.load_paper` reads its design from paper.yaml, whose format is in
`description`. `cells` lists its cells, and `readings` lists the variants of the method: the one
that the paper states, and others such as a different divisor. `plan` turns these into samples to
draw, `simulations` draws them, and `estimators` evaluates each variant of the statistic. The
package `audit` then compares the simulated distributions with the printed table.
"""
