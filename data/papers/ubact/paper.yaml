format: 1
name: UBACT
citation:
  authors: S. E. Abu-Youssef, B. I. Mohammed and M. E. Bakr
  title: Nonparametric test for unknown age class of life distributions
  year: 2014
ageing_class:
  name: used better than aged in convex tail order
  abbreviation: UBACT
  place: Definition 5
  summary: >-
    A very old unit has an exponential life left, with a rate gamma. A life distribution is UBACT
    if a unit of any age does at least as well as that, judged by the twice-integrated survival
    function Γ. The test averages the gap over the data, weighted by a kernel estimate of the
    density. The paper gives no kernel or estimate of gamma, and of the bandwidth α asks only that
    nα⁴ → 0. The defaults here are the Gaussian kernel, gamma = 1/mean and Silverman's bandwidth
    1.06 sd n^(−1/5), which shrinks more slowly than that. Its censored form
    (17) to (23) is incomplete; it is read here with the Kaplan-Meier curve integrated twice for Γ
    and with every failure in the kernel sum.
  condition: >-
    integral(integral(S(v), v, u, inf), u, x + t, inf) >= S(t)*exp(-decay*x)/decay**2
  others:
    UBA: S(x + t) >= S(t)*exp(-decay*x)
    UBAC: integral(S(u), u, x + t, inf) >= S(t)*exp(-decay*x)/decay
measure: ubact
parameters: {kernel: gaussian, bandwidth: silverman, gamma: 1/mean}

stated:
  complete: {scaling: divide, mean_power: 2}
  complete_at: (7)
  censored: {form: ubact-double-sum, scaling: divide, mean_power: 2}
  censored_at: (17)
normal_rule:
  label: the normal rule of section 3
  divide_by: ubact.variance  # the rule divides by the variance, not by its root
  stated: {scaling: none}
open_choices:
  parameters:
    kernel: [gaussian, epanechnikov, uniform]
    bandwidth: [silverman, 0.05, 0.2, 1, 5]
    gamma: [1/mean, 1]
  note: >-
    Theorem 1 asks that nα⁴ → 0 for the bandwidth α. Silverman's rule does not meet that, so no
    finding here tests the theorem's normal limit.
  censored_formula: >-
    (18) breaks off in our copy, so Γ is taken as the Kaplan-Meier curve integrated twice, and every
    failure enters the kernel sum (21)

tables:
  - id: table-1
    label: Table 1
    figure: Figure 1
    kind: critical-values
    trends: [{place: section 3, along: n, moves: falls}]
    sizes: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100]
    levels: [0.95, 0.98, 0.99]
    replications: 5000
  - id: table-2
    label: Table 2
    kind: efficiency
    families: [lfr, makeham]
    stated: {quantity: ubact.efficiency}  # (15) and (16), which take gamma as known
    claims_best: section 4
    should_be:
      quantity: ubact.efficiency-of-statistic
      why: &half >-
        Theorem 1 gives the variance for the mean of the summand, but the statistic is half that mean
      given: &known with γ known
  - id: table-3
    label: Table 3
    kind: relative-efficiency
    families: [lfr, makeham]
    ratios_of: table-2
  - id: table-4
    label: Table 4
    figure: Figure 2
    kind: critical-values
    censoring: {law: exponential, parameter: 1}
    assumed: [censoring, replications]
    sizes: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 51, 61, 71, 81, 91,
            101]
    levels: [0.95, 0.98, 0.99]
    replications: 5000  # that of Table 1

examples:
  - id: example-6.1
    label: Example 6.1
    dataset: goldfish
    note: >-
      No time exceeds the sum of two, so (7) cannot be positive for any kernel, bandwidth or γ.
  - {id: example-6.2, label: Example 6.2, dataset: lung-cancer}
printings:
  lung-cancer:
    differences:
      - {was: 16.49, printed: 15.47, censored: true}
      - {was: 19.58, printed: 19.55, censored: true}

statements:
  - {id: phi-1, label: Projections φ1 and φ4 in Theorem 1, quantity: ubact.phi-1}
  - {id: phi-2, label: Projection φ2 in Theorem 1, quantity: ubact.phi-2}
  - {id: phi-3, label: Projection φ3 in Theorem 1, quantity: ubact.phi-3}
  - {id: zeta, label: Function ζ in Theorem 1, quantity: ubact.zeta}
  - id: variance
    label: Null variance in Theorem 1
    quantity: ubact.variance
    should_be: {quantity: ubact.variance-of-statistic, why: *half, given: *known}
  - id: lfr-slope
    label: LFR slope in section 4
    quantity: ubact.slope
    family: lfr
  - id: lfr-efficiency
    label: LFR efficiency in section 4
    quotes: {table: table-2, row: this test, column: lfr}
  - id: makeham-slope
    label: Makeham slope in section 4
    quantity: ubact.slope
    family: makeham
    note: >-
      The paper's own integrand, and the efficiency that it gives next, agree with our value, so
      nothing else is affected.
  - id: makeham-efficiency
    label: Makeham efficiency in section 4
    quotes: {table: table-2, row: this test, column: makeham}
  - id: critical-value
    label: Critical value quoted in Example 6.1
    quotes: {table: table-1, row: "10", column: "0.95"}
    note: The example's conclusion is the same with either value.

claims:
  - label: IHR within DMRL
    place: &chain Section 1, after Definition 5
    kind: inclusion
    among: IFR
    within: DMRL
    note: IHR is the paper's name for IFR.
  - label: DMRL within UBA
    place: *chain
    kind: inclusion
    among: DMRL
    within: UBA
    should_read: A DMRL distribution is UBA provided that its hazard has a finite limit γ.
    note: Definitions 1 and 3 ask for a finite γ, which the paper's own LFR alternative lacks.
  - label: DMRL within UBA, if γ is finite
    whose: ours
    kind: inclusion
    among: DMRL
    provided: decay < inf
    within: UBA
    note: The Comment gives the argument.
  - label: UBA within UBAC
    place: *chain
    kind: inclusion
    among: UBA
    within: UBAC
    note: In Definition 4, F is read as the survival function, as it is printed in Definition 5.
  - {label: UBAC within UBACT, place: *chain, kind: inclusion, among: UBAC}
  - label: The sign of (6)
    place: Section 2
    kind: inequality
    formula: >-
      E(f(X1)*(mu*integral(W(u), u, X1 + X2, inf) - S(X2)*exp(-decay*X1)/decay**2)) >= 0
    note: The rate γ is the true limit, as in the paper.
  - label: The step from (6) to the summand of (7)
    place: Section 2
    kind: weighted-integral
    formula: E(f(X1)*(max(X3 - X1 - X2, 0)**2 - exp(-decay*X1)/decay**2))/2
    weight: f(x)**2*f(t)
    note: The true density stands for its kernel estimate.

readings:
  - id: normal-formula
    says: >-
      the normal formula z·√(v/n) is used, where v is the variance in Theorem 1 and z the two-sided
      normal point, both rounded to two decimals
    items: [table-1, table-4]
    set: {normal_points: {variance: ubact.variance, two_sided: true, decimals: 2}}
  - id: sign-of-first-term
    says: &sign the derivative of Γ enters the integral (16) with a plus sign, where it is negative
    items: [lfr-slope]
    set: {quantity: ubact.slope-with-sign-reversed}
  - id: sign-of-first-term
    says: *sign
    items: [table-2]
    set: {quantity: ubact.efficiency-with-sign-reversed}

misprints:
  - place: Section 1, after the chain of classes
    printed: the exponential's mean equals γ
    should_read: the exponential's mean equals 1/γ
    why: By (1), γ is the exponential's rate.
  - place: Theorem 1
    printed: the scaled measure less the unscaled estimate
    should_read: the estimate less the measure, both unscaled
    why: The proof is about the unscaled estimate, and only (7) divides by the squared mean.
  - place: Section 3, the normal rule
    printed: division by σ²
    should_read: division by σ
    why: A standard normal variate is a value over its standard deviation.
