format: 1
name: EBUL
citation:
  authors: M. A. W. Mahmoud and M. M. M. Mansour
  title: >-
    Non parametric test for testing exponentiality against exponential better than used in Laplace
    transform order
  journal: Journal of Statistics Applications & Probability
  year: 2019
  doi: 10.18576/jsap/080101
ageing_class:
  name: exponential better than used in Laplace transform order
  abbreviation: EBUL
  place: Definition 2
  summary: >-
    Compare the life left in a used unit with a new exponential unit of the same mean life,
    discounting the future at rate s. A life distribution is EBUL if the exponential unit comes out
    ahead at every age and rate. Discounting age too, at rate beta, gives an inequality between two
    values of the Laplace transform and the mean, and the test measures its slack.
  condition: integral(exp(-s*x)*S(x + t), x, 0, inf) <= mu/(mu*s + 1)*S(t)
  remark: >-
    The definition is quoted from Mahmoud, Moshref and Mansour (2015), and the statistic is still a
    useful test against ageing.
  others:
    EBU: S(x + t) <= S(t)*exp(-x/mu)
measure: ebul
parameters: {beta: 0.5, s: 0.2}

stated:
  complete: {scaling: divide, mean_power: 2}
  complete_at: (7)
  # The spacing in the mean follows the product sign, within one bracket.
  censored:
    {form: product-sums, moments: inside-product, scaling: divide, mean_power: 2, mean: plain}
  censored_at: (11)

tables:
  - id: table-1
    label: Table 1
    kind: efficiency
    families: [weibull, lfr, makeham]
    claims_best: section 2.1
  - id: table-2
    label: Table 2
    figure: Figure 1
    kind: critical-values
    trends: [{place: section 2.2, along: n, moves: falls}]
    sizes: [5, 10, 11, 15, 20, 25, 29, 30, 35, 40, 45, 50]
    levels: [0.90, 0.95, 0.99]
    replications: 10000
  - id: table-3
    label: Table 3
    kind: power
    trends:
      - {place: section 2.3, along: n, moves: rises}
      - {place: section 5, along: theta, moves: rises}
    families: [weibull, lfr]
    thetas: [2, 3, 4]
    sizes: [10, 20, 30]
    replications: 10000
  - id: table-4
    label: Table 4
    kind: critical-values
    trends: [{place: section 3.1, along: n, moves: rises}]
    censoring: {law: exponential, parameter: 1}
    assumed: [censoring]
    sizes: [20, 30, 40, 50, 51, 60, 70, 81]
    levels: [0.90, 0.95, 0.99]
    replications: 10000

examples:
  - {id: example-1, label: Example 1, dataset: insulation}
  - {id: example-2, label: Example 2, dataset: aircraft-7909}
  - {id: example-3, label: Example 3, dataset: melanoma}
  - {id: example-4, label: Example 4, dataset: liver-cancer}
printings:
  liver-cancer: {reconstructed: true}  # the list is scrambled in our copy of the text

statements:
  - {id: general-variance, label: Variance (9) away from the null, quantity: general-variance}
  - {id: variance, label: Null variance (10), quantity: variance}
  - {id: deviation, label: Null deviation in section 2.1, quantity: deviation}
  - id: weibull-efficiency
    label: Weibull efficiency in section 2.1
    quotes: {table: table-1, row: this test, column: weibull}
  - id: lfr-efficiency
    label: LFR efficiency in section 2.1
    quotes: {table: table-1, row: this test, column: lfr}
  - id: makeham-efficiency
    label: Makeham efficiency in section 2.1
    quotes: {table: table-1, row: this test, column: makeham}
  # The paper prints no value for these. They test its claim that its own rates are the best.
  - {id: weibull-at-other-rates, label: "Weibull efficiency at β = 1, s = 0.01", quantity: efficiency,
     family: weibull, parameters: &other {beta: 1, s: 0.01}}
  - {id: lfr-at-other-rates, label: "LFR efficiency at β = 1, s = 0.01", quantity: efficiency,
     family: lfr, parameters: *other}
  - {id: makeham-at-other-rates, label: "Makeham efficiency at β = 1, s = 0.01", quantity: efficiency,
     family: makeham, parameters: *other}

claims:
  - label: EBU within EBUL
    place: Section 1, before Definition 2
    whose: quoted
    source: Mahmoud, Moshref and Mansour (2015)
    kind: inclusion
    among: EBU
  - label: Lemma 1
    place: Section 2, (3)
    kind: inequality
    formula: beta*(s*mu + 1)*(1 - E(exp(-s*X))) <= s*(beta*mu + 1)*(1 - E(exp(-beta*X)))
    over: &rates {beta: [0.1, 0.5, 3], s: [0.05, 0.2, 1, 5]}
  - label: The step from (4) to (3)
    place: Section 2, proof of Lemma 1
    kind: weighted-integral
    weight: s*beta*(beta - s)*(mu*s + 1)*exp(-beta*t)
    over: *rates
    note: >-
      The lemma allows any β other than s. The paper's own values, 0.5 and 0.2, have β > s.

readings:
  - id: slope-of-another-scale
    says: >-
      the slope is that of the measure divided by sβ(β − s), while the standard deviation
      is that of the measure itself
    items: [table-1]
    set: {factor: 1/(s*beta*(beta - s))}

misprints:
  - place: Theorem 1
    printed: the centring ζ(s)
    should_read: the centring ζ(s)/μ²
    why: The statistic (7) is divided by the squared sample mean, so its limit is divided by μ².
