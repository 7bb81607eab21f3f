format: 1
name: ODL
citation:
  authors: L. S. Diab and E. S. El-Atfy
  title: >-
    A moment inequality for overall decreasing life class of life distributions with hypotheses
    testing applications
  journal: International Journal of Mathematics and Statistics Invention 5(1), 62-71
  year: 2017
ageing_class:
  name: overall decreasing life
  abbreviation: ODL
  place: Definition 1.1
  summary: >-
    Replace a unit each time it fails, and look in at a random moment: the life left in the unit
    then running has the equilibrium distribution W. A life distribution is ODL if, at every age,
    the mean life remaining under W is no more than the mean life of a new unit. Integrating that
    condition against a power of age gives an inequality between three moments, and the test
    measures its slack.
  condition: integral(W(x), x, t, inf) <= mu*W(t)
measure: odl
parameters: {r: 0}

stated:
  complete: {divisor: n(n-1), scaling: divide, mean_power: 3}
  complete_at: (3.9)
  censored: {form: product-sums, scaling: divide, mean_power: 3}
  censored_at: (4.1)
normal_rule: {label: the normal rule after (3.10), divide_by: deviation}

tables:
  - {id: table-1, label: Table 1, kind: efficiency, families: [lfr, makeham, weibull, gamma]}
  - id: table-2
    label: Table 2
    figure: Figure 1
    kind: critical-values
    trends: [{place: the text after Table 2, along: n, moves: falls}]
    sizes: [5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27,
            28, 29, 30, 35, 40, 45, 50]
    levels: [0.90, 0.95, 0.98, 0.99]
    replications: 5000
  - id: table-3
    label: Table 3
    kind: power
    trends: [{place: section 3.1, along: n, moves: rises}]
    families: [lfr, weibull, gamma]
    thetas: [2, 3, 4]
    sizes: [10, 20, 30]
    replications: 5000
  - id: table-4
    label: Table 4
    figure: Figure 2
    kind: critical-values
    trends: [{place: the text after Table 4, along: n, moves: falls}]
    censoring: {law: exponential, parameter: 1}
    assumed: [censoring]
    sizes: [5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 81, 86]
    levels: [0.90, 0.95, 0.98, 0.99]
    replications: 5000
  - id: table-5
    label: Table 5
    kind: power
    trends: [{place: section 4.1, along: n, moves: rises}]
    censoring: {law: exponential, parameter: 1}
    assumed: [censoring, replications]
    families: [lfr, weibull, gamma]
    thetas: [2, 3, 4]
    sizes: [10, 20, 30]
    replications: 5000

examples:
  - {id: example-1, label: Example 1, dataset: leukaemia-abouammoh}
  - {id: example-2, label: Example 2, dataset: aircraft-7909}
  - {id: example-3, label: Example 3, dataset: customer-arrivals}
  - {id: example-4, label: Example 4, dataset: aircraft-8045}
  - id: censored-example-1
    label: Censored example 1
    dataset: melanoma
    note: &outside Our p-values take it outside.
  - {id: censored-example-2, label: Censored example 2, dataset: lung-cancer, note: *outside}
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
  - {id: general-variance, label: Variance (3.3) away from the null, quantity: general-variance}
  - {id: variance, label: Null variance (3.4), quantity: variance}
  - {id: influence, label: Function φ (3.7), quantity: influence}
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
  - label: Remark 1.1 with a bar over F
    place: Section I
    kind: inequality
    formula: f(x)/S(x) < 1/mu
    says: A distribution is ODL if and only if its hazard is below 1/μ at every age.
    should_read: An ODL distribution need not have a hazard below 1/μ.
    note: >-
      Our copy prints f(x)/F(x), and has probably lost a bar over F. Nothing else in the paper rests
      on the remark.
  - label: Theorem 2.1
    place: Section II, (2.1)
    kind: inequality
    formula: E(X**(r + 3))/(r + 3) <= mu*E(X**(r + 2))
    over: {r: [0, 1, 2, 3, 4, 5]}
  - label: The step from (2.2) to (3.1)
    place: Section II
    kind: weighted-integral
    weight: (r + 1)*(r + 2)*mu*t**r
    over: {r: [0, 1, 2, 3]}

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
    items: [censored-example-1, censored-example-2]
    set: {moments: lagged-jumps, mean: plain}
  # (4.1) prints the spacing after the product sign, and no bracket closes the product. That
  # version is not listed for the tables: no censoring law that we tried makes it fit Table 4.
  - id: spacing-inside-product
    says: the spacing after each product sign in (4.1) is taken inside the product
    items: [censored-example-1, censored-example-2]
    set: {moments: spacing-inside}
    open_choice: true
  - id: spacing-inside-lagged-mean
    says: >-
      the spacings in (4.1) are taken inside the products, and the mean in its numerator weights
      each time by the Kaplan-Meier jump of the time before it
    items: [table-4]
    set: {moments: spacing-inside-lagged-mean}
  - id: censored-by-alternative
    says: >-
      the statistic is the variant that reproduces Table 4, samples are counted above its 5% point
      in place of its 95% point, and the censoring times too are drawn from the alternative
    items: [table-5]
    set: {moments: spacing-inside-lagged-mean, tail: above-lower-point, censoring_from: lifetime-law}

misprints:
  - place: Theorem 3.1
    printed: the centring δ(r)
    should_read: the centring δ(r) over μ to the power r + 3
    why: The statistic is divided by that power of the sample mean, so its limit is too.
  - place: (3.6)
    printed: the power r + 2 of X with no factor, and the moment of order r + 2 as the constant
    should_read: that power times μ, and the moment of order r + 3 over r + 3 as the constant
    why: That is the sum in (3.5). The two agree for the unit exponential, so (3.7) stands.
  - place: Example 2
    printed: by (3.3)
    should_read: by (3.10)
    why: (3.3) is a variance, and (3.10) the statistic.
  - place: Censored examples 1 and 2
    printed: the critical value in Table 5
    should_read: the critical value in Table 4
    why: Table 5 holds powers.
  - place: The normal rule after (3.10)
    printed: the α-quantile of the standard normal law
    should_read: the (1 − α)-quantile
    why: >-
      Large values are to reject, as they do in the paper's examples.
