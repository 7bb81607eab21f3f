format: 1
name: NBU(2)
citation:
  authors: M. Kayid, L. S. Diab and A. Alzughaibi
  title: Testing NBU(2) class of life distribution based on goodness of fit approach
  journal: Journal of King Saud University - Science 22(4), 241-245
  year: 2010
ageing_class:
  name: new better than used in the increasing concave order
  abbreviation: NBU(2)
  place: (1.1)
  summary: >-
    A life distribution is NBU(2) if, over any horizon y, a new unit can expect to work at least as
    long as a unit of any age t. The test averages the gap between the two over horizons and ages
    drawn from the unit exponential, which leaves an expression in two expectations. The paper takes
    the mean life to be 1, and says to divide the times by their mean if it is unknown; its critical
    values are those of undivided times.
  condition: integral(S(x + t), x, 0, y) <= S(t)*integral(S(x), x, 0, y)
measure: nbu2

stated:
  # Section 2 takes the mean to be 1, and says to divide by the sample mean if it is unknown.
  complete: {divisor: n(n-1), scaling: none}
  complete_at: the estimate of (2.1)
  censored: {form: nbu2-triple-sum, scaling: none}
  censored_at: the triple sum of section 3
normal_rule:
  label: the normal rule of section 2.1, on X / mean(X)
  divide_by: deviation
  stated: {scaling: standardise}

tables:
  - {id: table-2.1, label: Table 2.1, kind: efficiency, families: [lfr, makeham, weibull, gamma]}
  - id: table-2.2
    label: Table 2.2
    kind: relative-efficiency
    families: [lfr, makeham, weibull, gamma]
    ratios_of: table-2.1
    comparators: {Hollander and Proschan (1975): ttt}
  - id: table-2.3
    label: Table 2.3
    kind: critical-values
    sizes: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100]
    levels: [0.95, 0.98, 0.99]
    replications: 10000
  - id: table-2.4
    label: Table 2.4
    kind: power
    trends:
      - {place: section 2.4, along: n, moves: rises}
      - {place: section 2.4, along: theta, moves: rises}
    families: [lfr, makeham, weibull, gamma]
    thetas: [1, 2, 3]
    sizes: [10, 20, 30]
    replications: 10000
  - id: table-3.1
    label: Table 3.1
    kind: critical-values
    trends: [{place: section 3, along: n, moves: rises}]
    censoring: {law: exponential, parameter: 1}
    assumed: [censoring]
    sizes: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 81, 85, 86]
    levels: [0.95, 0.98, 0.99]
    replications: 5000

examples:
  - id: example-4.1
    label: Example 4.1
    dataset: leukaemia-abouammoh
    stated: {scaling: standardise}
  - {id: example-4.2, label: Example 4.2, dataset: goldfish, stated: {scaling: standardise}}
  - id: example-4.3
    label: Example 4.3
    dataset: melanoma
    stated: &over-plain-mean {scaling: standardise, mean: plain}
    note: &which-mean >-
      Section 3 does not say how to scale censored times; “as stated” follows section 2.1, and
      divides them by the mean of all times.
  - {id: example-4.4, label: Example 4.4, dataset: lung-cancer, stated: *over-plain-mean,
     note: *which-mean}
printings:
  leukaemia-abouammoh:
    differences: [{was: 1599, printed: 15999}]
  melanoma:
    count: 81
    unit: months
    divide_by: 4
    differences:
      - {was: 7.75, printed: 7.78}
      - {was: 21.25, printed: 21.75}
      - {printed: 37, censored: true}
  lung-cancer:
    differences:
      - {was: 16.49, printed: 15.47, censored: true}
      - {was: 19.58, printed: 19.55, censored: true}

statements:
  - id: first-projection
    label: Kernel's mean given X1, section 2.1
    formula: X*exp(-X) + exp(-X)*E(exp(-X)) - exp(-X)
  - id: second-projection
    label: Kernel's mean given X2, section 2.1
    formula: E(X*exp(-X)) + E(exp(-X))*exp(-X) - E(exp(-X))
  - {id: influence, label: Function ψ in section 2.1, quantity: influence}
  - {id: variance, label: Null variance in section 2.1, quantity: variance}
  - id: makeham-survival
    label: Makeham survival function in section 2.2
    formula: exp(-X - theta*(X + exp(-X) - 1))  # the form that equals 1 at age 0
    parameters: {theta: 1}
    note: This is a misprint of +1 for −1 in the exponent, and affects nothing else.

claims:
  - {label: NBU within NBU(2), place: "Section 1, (1.2)", kind: inclusion, among: NBU}
  - {label: NBU(2) within NBUE, place: "Section 1, (1.2)", kind: inclusion, within: NBUE}
  - label: Lemma 2.1
    place: Section 2.1
    kind: inequality
    note: The lemma's strict sign is for the alternative; at the exponential the measure is zero.
  - label: The step from (1.1) to (2.1)
    place: Section 2.1, proof of Lemma 2.1
    kind: weighted-integral
    weight: exp(-t)*exp(-y)

readings:
  - id: without-misprint
    says: the listed time 15999 is read as 1599
    items: [example-4.1]
    set: {data: {differences: []}}
  - id: slipped-decimal
    says: the decimal point stands one place too far to the left
    items: [example-4.2]
    set: {factor: 1/10}
  - id: fitted-mean
    says: the times are divided by their Kaplan-Meier mean
    items: [example-4.3, example-4.4]
    set: {mean: estimated}
    open_choice: true
  - id: times-as-listed
    says: the times are left in months
    items: [example-4.3, example-4.4]
    set: {scaling: none}
    open_choice: true
  - id: full-sums
    says: >-
      each of the three sums over k runs to n, which is one of several formulas that fit the table
    items: [table-3.1]
    set: {form: nbu2-full-sums}
  - id: full-sums-in-weeks
    says: each of the three sums over k runs to n, and the times are those of our copy, in weeks
    items: [example-4.3]
    set:
      form: nbu2-full-sums
      scaling: none
      ties: censored-first
      data: {unit: weeks, divide_by: 1, differences: []}

misprints:
  - place: Section 1, on Table 3.1
    printed: 10,000 replications
    should_read: 5,000 replications, if the table is right
    why: Section 3 and the table's heading both give 5,000.
  - place: Section 2.1, the estimate of (2.1)
    printed: two expressions, set equal
    should_read: one of them
    why: >-
      The first is the double sum over n², and the second the same sum over n(n − 1). Values “as
      stated” take the second, as does the printed Table 2.3; our recomputed table takes the first.
  - place: Examples 4.1 and 4.2
    printed: the critical value of Table 2.4
    should_read: the critical value of Table 2.3
    why: Table 2.4 holds powers.
