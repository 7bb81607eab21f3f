format: 1
name: NRBUL
citation:
  authors: M. A. W. Mahmoud, E. M. A. Hassan and A. M. Gadallah
  title: On NRBUL class of life distributions
  year: 2018
ageing_class:
  name: new renewal better than used in Laplace transform order
  abbreviation: NRBUL
  place: Definition 1.5
  summary: >-
    The condition bounds the discounted life beyond age t by that of a new unit, times the chance
    that the equilibrium distribution W outlasts t. Integrating it against age gives an inequality
    between three moments and the Laplace transform, and the test measures its slack.
  condition: >-
    integral(exp(-s*x)*S(x + t), x, 0, inf) <= W(t)*integral(exp(-s*x)*S(x), x, 0, inf)
  remark: >-
    Section 5 names three families whose usual members have rising hazards. The stated alternative,
    though, is the class itself, and by Corollary 3.2 the paper's upper tail is the right one for
    that in large complete samples.
  others:
    NRBU: S(x + t) <= W(t)*S(x)
measure: nrbul
parameters: {s: 0.4}

stated:
  complete: {scaling: none}
  complete_at: (4.2)
  # Each moment's time and spacing follow the product sign.
  censored: {form: product-sums, moments: inside-product, scaling: none}
  censored_at: (8.1)

tables:
  - id: table-5.1
    label: Table 5.1
    figure: Figure 5.1
    kind: efficiency
    families: [lfr, makeham, weibull]
    claims_best: section 5
    comparators: {"Hollander and Proschan (1972) [8]": hp-nbu}
    against: {parameter: s, from: 0.3, to: 1.5}  # the figure's range is not in our copy
    trends: [{place: the text after Figure 5.1, along: s, moves: falls, from: 0.1, to: 5}]
  - id: table-6.1
    label: Table 6.1
    kind: critical-values
    sizes: [25, 27, 30, 35, 40, 43, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90]
    levels: [0.02, 0.05, 0.10, 0.90, 0.95, 0.98]
    replications: 10000
  - id: table-8.1
    label: Table 8.1
    kind: critical-values
    censoring: {law: exponential, parameter: 1}
    assumed: [censoring]
    sizes: [10, 20, 30, 40, 50, 51, 60, 70, 80, 81, 86]
    levels: [0.01, 0.05, 0.10, 0.90, 0.95, 0.99]
    replications: 10000

examples:
  - {id: example-7.1, label: Example 7.1, dataset: leukaemia-abouammoh}
  - {id: example-7.2, label: Example 7.2, dataset: aircraft-7913}
  - {id: example-7.3, label: Example 7.3, dataset: leukaemia-kotz-johnson}
  - {id: example-8.1, label: Example 8.1, dataset: melanoma}
  - {id: example-8.2, label: Example 8.2, dataset: liver-cancer}
  - {id: example-8.3, label: Example 8.3, dataset: lung-cancer}
printings:
  leukaemia-abouammoh:
    unit: years
    divide_by: 365
    decimals: 3
    differences:
      - {was: 0.699, printed: 0.616}
      - {was: 3.718, printed: 3.767}
      - {was: 4.323, printed: 4.381}
  leukaemia-kotz-johnson: {listed: false, unit: years, divide_by: 365}
  melanoma:
    unit: months
    divide_by: 4
    differences:
      - {was: 7.75, printed: 7.78}
      - {was: 21.25, printed: 21.75}
  liver-cancer: {listed: false, reconstructed: true}
  lung-cancer: {listed: false}

statements:
  - id: first-projection
    label: Projection φ1 in Theorem 4.1
    formula: s**2*X**3 - 6*X - 3*s**2*X*E(X**2) + 6*s*X*E(X) + (6*X - s**2*X**3)*E(exp(-s*X))
  - id: second-projection
    label: Projection φ2 in Theorem 4.1
    formula: s**2*E(X**3) - 6*E(X) - 3*s**2*E(X)*X**2 + 6*s*E(X)*X + E(6*X - s**2*X**3)*exp(-s*X)
  - id: influence
    label: Sum φ of the projections (4.3)
    formula: >-
      s**2*X**3 - 6*X - 3*s**2*X*E(X**2) + 6*s*X*E(X) + (6*X - s**2*X**3)*E(exp(-s*X))
      + s**2*E(X**3) - 6*E(X) - 3*s**2*E(X)*X**2 + 6*s*E(X)*X + E(6*X - s**2*X**3)*exp(-s*X)
  - id: general-variance
    label: Variance (4.4) away from the null
    quantity: general-variance
    note: Most of that gap, but not all, is the factor 1/s⁶ that (4.5) lacks too.
  - {id: variance, label: Null variance (4.5), quantity: variance}
  - {id: lfr-slope, label: LFR slope in section 5, quantity: slope, family: lfr}
  - {id: makeham-slope, label: Makeham slope in section 5, quantity: slope, family: makeham}
  - {id: weibull-slope, label: Weibull slope in section 5, quantity: slope, family: weibull}

claims:
  - label: Strictly larger than NRBU
    place: Section 1, with Definition 1.1
    kind: strict-inclusion
    among: NRBU
  - {label: Theorem 2.1, place: Section 2, kind: closure-under-convolution}
  - {label: Theorem 2.2, place: Section 2, kind: closure-under-mixture}
  - label: Theorem 3.1
    place: Section 3, (3.1)
    kind: inequality
    formula: >-
      E(X**(r + 2))*(1 - E(exp(-s*X)))/(s*mu*(r + 1)*(r + 2))
      >= (-1)**(r + 1)*factorial(r)*(1 - E(exp(-s*X)))/s**(r + 2) + factorial(r)/s**(r + 1)
      * sum((-1)**k*s**(r - k)*E(X**(r - k + 1))/(factorial(r - k)*(r - k + 1)), k, 0, r)
    weight: t**r
    over: {r: [0, 1, 2, 3, 4], s: &span {from: 0.1, to: 10}}
  - label: Corollary 3.2
    place: Section 3
    kind: inequality
    formula: >-
      E(X**3)*(1 - E(exp(-s*X)))/s >= 6*mu/s**3*(1 - E(exp(-s*X)) + s**2*E(X**2)/2 - s*mu)
    over: {s: *span}
  - label: The step from (3.2) to (4.1)
    place: Sections 3 and 4
    kind: weighted-integral
    weight: 6*mu*t
    over: {s: [0.1, 0.4, 2]}

readings:
  - id: missing-s-cubed
    says: &missing >-
      the variance is that of s³ times the statistic, while the slope is that of the statistic
      itself
    items: [variance]
    set: {factor: s**6}
  - {id: missing-s-cubed, says: *missing, items: [table-5.1], set: {factor: 1/s**3}}
  # E(h*score) is the derivative of E(h) in theta.
  - id: one-power-of-s-lost
    says: s stands for s² in the term that multiplies the Laplace transform
    items: [lfr-slope]
    set:
      formula: >-
        E((s**2*X**3 - 6*X - 3*s**2*(2*X + X**2) + 12*s*X + (6*X - s*X**3)/(1 + s)
        + 6*(1 - s**2)*exp(-s*X))*score)/s**3
  - id: sign-of-mean-slope
    says: the derivative of the mean has its sign reversed in two of the terms
    items: [weibull-slope]
    set:
      formula: >-
        E((s**2*X**3 - 6*X - 3*s**2*(2*X + X**2) - 12*s*X + (-6*X - s**2*X**3)/(1 + s)
        + 6*(1 - s**2)*exp(-s*X))*score)/s**3
