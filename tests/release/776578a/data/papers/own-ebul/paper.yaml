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
  summary: >-
    Compare the life left in a used unit with a new exponential unit of the same mean life,
    discounting the future at rate s. A life distribution is EBUL if the exponential unit comes out
    ahead at every age and rate. Discounting age too, at rate beta, gives an inequality between two
    values of the Laplace transform and the mean, and the test measures its slack.
  definition: '\int_0^\infty e^{-sx}\,\overline{F}(x+t)\,dx \le \frac{\mu}{\mu s+1}\,\overline{F}(t) \quad \text{for all } t, s \ge 0'
  remark: >-
    This is so in general. As t falls to 0, the definition bounds the discounted life of a new unit
    from above by μ/(μs + 1); integrated over t, it bounds it from below by the same value. Equality
    must then hold at every age, which only the exponential satisfies. The statistic is still a
    useful test against ageing.
  condition: ebul
measure: ebul
parameters: {beta: 0.5, s: 0.2}

stated:
  complete: {scaling: divide, mean_power: 2}  # (7)
  censored: {form: product-sums, scaling: divide, mean_power: 2, mean: plain}  # (11)
open_choices:
  censoring:
    - {law: exponential, parameter: 0.25}
    - {law: uniform, parameter: 4}

tables:
  - {id: table-1, label: Table 1, kind: efficiency, families: [weibull, lfr, makeham]}
  - id: table-2
    label: Table 2
    figure: Figure 1
    kind: critical-values
    sizes: [5, 10, 11, 15, 20, 25, 29, 30, 35, 40, 45, 50]
    levels: [0.90, 0.95, 0.99]
    replications: 10000
  - id: table-3
    label: Table 3
    kind: power
    families: [weibull, lfr]
    thetas: [2, 3, 4]
    sizes: [10, 20, 30]
    replications: 10000
  - id: table-4
    label: Table 4
    kind: critical-values
    censoring: {law: exponential, parameter: 1}
    sizes: [20, 30, 40, 50, 51, 60, 70, 81]
    levels: [0.90, 0.95, 0.99]
    replications: 10000

examples:
  - {id: example-1, label: Example 1, dataset: insulation}
  - {id: example-2, label: Example 2, dataset: aircraft-7909}
  - {id: example-3, label: Example 3, dataset: melanoma}
  - {id: example-4, label: Example 4, dataset: liver-cancer}
printings:
  liver-cancer: {listed: false}

statements:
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

claims:
  - {label: Lemma 1 within the class, kind: inequality, at: [{beta: 0.5, s: 0.2}, {beta: 0.2, s: 0.5}]}
  # The class has only exponentials in it, so the lemma is also tried on what the test is used for.
  - label: Lemma 1 carried over to rising hazards with beta > s
    kind: inequality
    among: ageing
    at: [{beta: 0.5, s: 0.2}, {beta: 3, s: 1}]
  - label: Lemma 1 carried over to rising hazards with beta < s
    kind: inequality
    among: ageing
    at: [{beta: 0.2, s: 0.5}]

readings:
  - id: slope-of-another-scale
    says: >-
      the slope is that of the measure divided by s·beta·(beta − s), while the standard deviation
      is that of the measure itself
    items: [table-1]
    set: {factor: 1/(s*beta*(beta - s))}
  - id: spacing-inside-product
    says: >-
      the spacing between the k-th time and the one before is taken inside the Kaplan-Meier
      product, and so raised to the power k − 1
    items: [example-3, example-4, table-4]
    set: {moments: inside-product}
