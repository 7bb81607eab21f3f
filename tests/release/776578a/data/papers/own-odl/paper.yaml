format: 1
name: ODL
citation:
  authors: L. S. Diab and E. S. El-Atfy
  title: >-
    A moment inequality for overall decreasing life class of life distributions with hypotheses
    testing applications
ageing_class:
  name: overall decreasing life
  summary: >-
    Replace a unit each time it fails, and look in at a random moment: the life left in the unit
    then running has the equilibrium distribution W. A life distribution is ODL if, at every age,
    the mean life remaining under W is no more than the mean life of a new unit. Integrating that
    condition against a power of age gives an inequality between three moments, and the test
    measures its slack.
  definition: '\int_t^\infty \overline{W}(x)\,dx \le \mu\,\overline{W}(t) \quad \text{for all } t \ge 0'
  condition: odl
measure: odl
parameters: {r: 0}

stated:
  complete: {divisor: n(n-1), scaling: divide, mean_power: 3}  # (3.9), (3.10)
  censored: {form: product-sums, scaling: divide, mean_power: 3}  # (4.1)
normal_rule: {label: the normal rule after (3.10), divide_by: deviation}
open_choices:
  censoring:
    - {law: exponential, parameter: 0.25}
    - {law: exponential, parameter: 2}
    - {law: uniform, parameter: 1}
    - {law: uniform, parameter: 4}

tables:
  - {id: table-1, label: Table 1, kind: efficiency, families: [lfr, makeham, weibull, gamma]}
  - id: table-2
    label: Table 2
    figure: Figure 1
    kind: critical-values
    sizes: [5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27,
            28, 29, 30, 35, 40, 45, 50]
    levels: [0.90, 0.95, 0.98, 0.99]
    replications: 5000
  - id: table-3
    label: Table 3
    kind: power
    families: [lfr, weibull, gamma]
    thetas: [2, 3, 4]
    sizes: [10, 20, 30]
    replications: 5000
  - id: table-4
    label: Table 4
    figure: Figure 2
    kind: critical-values
    censoring: {law: exponential, parameter: 1}
    sizes: [5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 81, 86]
    levels: [0.90, 0.95, 0.98, 0.99]
    replications: 5000
  - id: table-5
    label: Table 5
    kind: power
    censoring: {law: exponential, parameter: 1}
    families: [lfr, weibull, gamma]
    thetas: [2, 3, 4]
    sizes: [10, 20, 30]
    replications: 5000

examples:
  - {id: example-1, label: Example 1, dataset: leukaemia-abouammoh}
  - {id: example-2, label: Example 2, dataset: aircraft-7909}
  - {id: example-3, label: Example 3, dataset: customer-arrivals}
  - {id: example-4, label: Example 4, dataset: aircraft-8045}
  - {id: censored-example-1, label: Censored example 1, dataset: melanoma}
  - {id: censored-example-2, label: Censored example 2, dataset: lung-cancer}
printings:
  leukaemia-abouammoh:
    unit: years
    divide_by: 365
    decimals: 3
    differences:
      - {was: 0.699, printed: 0.616}
      - {was: 3.718, printed: 3.767}
      - {was: 4.323, printed: 4.381}

statements:
  - {id: variance, label: Null variance (3.4), quantity: variance}
  - {id: influence, label: Influence function (3.7), quantity: influence}
  - {id: deviation, label: Null deviation after (3.8), quantity: deviation}
  - {id: lfr-slope, label: LFR slope in section 2.2, quantity: slope, family: lfr}
  - {id: makeham-slope, label: Makeham slope in section 2.2, quantity: slope, family: makeham}
  - id: gamma-efficiency
    label: Gamma efficiency in section 2.2
    quotes: {table: table-1, row: this test, column: gamma}
  - id: weibull-efficiency
    label: Weibull efficiency in section 2.2
    quotes: {table: table-1, row: this test, column: weibull}

claims:
  - {label: Theorem 2.1, kind: inequality, at: [{r: 0}, {r: 1}, {r: 2}]}

readings:
  - id: darwin-differences
    says: >-
      the data are Darwin's fifteen differences in plant height, which the text names, and not the
      sixteen values it lists, with the divisor n² (two of the differences are negative, so they
      are not lifetimes)
    items: [example-4]
    set:
      divisor: n^2
      data: {values: [49, -67, 8, 16, 6, 23, 28, 41, 14, 29, 56, 24, 75, 60, -48]}
  - id: lagged-jumps-plain-mean
    says: >-
      each moment weights a time by the Kaplan-Meier jump of the time before it, and the result is
      divided by the cube of the plain mean of all times
    items: [censored-example-1, censored-example-2, table-4, table-5]
    set: {moments: lagged-jumps, mean: plain}
