# The comparison of all tests, reports/comparison.html.
comparison:
  # Replications per cell, as a share of `replications`. Statistics that are quadratic in n and the
  # likelihood-ratio tests get a quarter of them, and the null gets four times as many.
  share: 0.05
  level: 0.05
  sizes: [10, 20, 50, 100]
  censored_share: 0.3
  # Values of theta, by kind of departure and by family.
  alternatives:
    ageing:
      lfr: [1, 4]
      makeham: [2, 8]
      weibull: [1.3, 2]
      gamma: [1.5, 3]
    decreasing hazard: {weibull: [0.7]}
    mixture of exponentials: {mixture: [5]}
    lognormal: {lognormal: [1]}
    bathtub: {bathtub: [2]}
  # By paper, the range searched for one or two of its parameters.
  tuning:
    odl: {r: [0, 4]}
    ebul: {beta: [0.02, 20], s: [0.02, 20]}
    nrbul: {s: [0.05, 20]}
  # What each paper says of its test. `rivals` are those that it names and that are implemented
  # here, and `families` those for which it claims a lead, if not all of its efficiency table.
  claims:
    odl: {says: 'The paper calls its test more efficient, but names no rival (after Table 1).'}
    ebul: {says: The paper finds its test more efficient than four earlier ones (Table 1).}
    nbu2:
      says: >-
        The paper compares its test with two earlier ones (Table 2.2). It shows a lead over Hollander
        and Proschan's K*, which is total time on test, for the Weibull and gamma families only.
      rivals: [ttt]
      families: [weibull, gamma]
    ubact: {says: The paper finds its test more efficient than two earlier ones (Table 3).}
    nrbul:
      says: >-
        The paper finds its test more efficient than two earlier ones, of which one is Hollander and
        Proschan's NBU test, for all the alternatives used (Table 5.1).
      rivals: [hp-nbu]
