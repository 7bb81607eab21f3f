format: 1
source: >-
  Our copy of the paper is text extracted by machine, so a single odd digit or symbol may be the
  fault of the copy.

comment:
  written_for: {measure: ebul, parameters: {beta: 0.5, s: 0.2}}
  ai_written: true

  in_short:
    rests_on: [class, unit, ceiling]
    requires: [class/holds = only exponentials, test/answer = once-corrected]
    text: >-
      The class holds only exponentials and the printed efficiencies are impossible, but on times
      divided by their mean the statistic is a good test against ageing.

  abstract:
    rests_on: [class, unit, ceiling, censored-form, conclusion-example-2, conclusion-example-3]
    requires: [class/holds = only exponentials, variance/verdict = reproduced,
               table-2/verdict = reproduced, example-2/conclusion = changes,
               example-3/conclusion = changes]
    text: >-
      Mahmoud and Mansour test the exponential against the class EBUL (exponential better than used
      in Laplace transform order). As defined, that class holds nothing but exponentials. The
      statistic is nevertheless a good test against ageing, and its null variance and its critical
      values for complete data are right for lifetimes of mean 1. But its value depends on the unit
      of time, its printed efficiencies exceed what any test can reach, and its numbers for censored
      data do not estimate the measure. Two of the four examples change their conclusion. To test
      complete data, divide the times by their mean, and use the critical values given here. In that
      form, and in large samples from the paper's alternatives, the test needs from
      @{test/makeham/units:3} to @{test/lfr/units:3} lifetimes to match 100 under the best test that
      is free of the unit.

  setting:
    text: >-
      Let a lifetime $X$ have the survival function $\overline{F}$, the mean $\mu$ and the Laplace
      transform $\phi(s) = E(e^{-sX})$. The paper calls it EBUL if, for all $t > 0$ and $s \ge 0$,
      $$\int_0^\infty e^{-sx}\,\overline{F}(x+t)\,dx \le \frac{\mu}{\mu s+1}\,\overline{F}(t) .$$ It
      rejects the exponential for large estimates of $s\,(\beta\mu+1)(1-\phi(\beta)) -
      \beta\,(s\mu+1)(1-\phi(s))$, with $\beta = 0.5$ and $s = 0.2$. One of its alternatives is the
      linear failure rate (LFR), whose hazard is $1 + \theta x$. Every test below is at the 5%
      level. Numbers of equations, tables and examples are the paper's.

  findings:
    - rests_on: [class]
      requires: [class/holds = only exponentials]
      proposition: Every EBUL distribution is exponential.
      proof: >-
        Write $L = \int_0^\infty e^{-sx}\,\overline{F}(x)\,dx$ and $c = \mu/(\mu s+1)$. As $t$ falls
        to 0, the definition gives $L \le c$. Integrated over $t$, it gives $(\mu - L)/s \le c\mu$,
        which is $L \ge c$. So $L = c$ for every $s > 0$, and that is the transform of the
        exponential of mean $\mu$.
      text: >-
        The alternative hypothesis, EBUL and not exponential, is thus empty under this definition,
        which the paper takes from @citet{mahmoud2015}. A rejection can show ageing, but not
        membership of this class.

    - title: The statistic depends on the unit of time.
      rests_on: [unit, power-unit-table-3]
      requires: [unit/least_size < 0.001]
      text: >-
        The division by the squared mean in (7) does not remove the unit, because the times also
        stand in the exponents. With $n = @{unit/n}$, the test rejects @{unit/greatest_size:2%} of
        exponential samples if the mean life is @{unit/greatest_mean}, and almost none if it is
        @{unit/least_mean}. This also raises the LFR powers of Table 3, since those lifetimes have
        means below 1. The printed @{power-unit-table-3/printed}
        ($\theta = @{power-unit-table-3/theta}$, $n = @{power-unit-table-3/n}$) is
        @{power-unit-table-3/corrected:2} once the times are divided by their mean.

    - title: The printed efficiencies are above the limit for any test.
      rests_on: [ceiling, reading-slope-of-another-scale]
      requires: [table-1/reading = slope-of-another-scale]
      text: >-
        No Pitman efficiency can exceed the root of the Fisher information. The values that Table 1
        gives for the paper's own test are reproduced if the slope of the measure is divided by
        $s\beta(\beta-s)$ and its standard deviation is not.
      table:
        caption: Pitman efficiency.
        header: ['', Weibull, LFR, Makeham]
        rows:
          - - Printed in Table 1
            - '@{table-1/this test/weibull/printed}'
            - '@{table-1/this test/lfr/printed}'
            - '@{table-1/this test/makeham/printed}'
          - - Corrected
            - '@{table-1/this test/weibull/corrected:3}'
            - '@{table-1/this test/lfr/corrected:3}'
            - '@{table-1/this test/makeham/corrected:3}'
          - - Limit for any test, even with the scale known
            - '@{test/weibull/ceiling_scale_known:3}'
            - '@{test/lfr/ceiling_scale_known:3}'
            - '@{test/makeham/ceiling_scale_known:3}'

    - title: The paper's β and s are good, but not the best.
      requires: [weibull-at-other-rates/corrected > table-1/this test/weibull/corrected,
                 lfr-at-other-rates/corrected > table-1/this test/lfr/corrected,
                 makeham-at-other-rates/corrected > table-1/this test/makeham/corrected]
      text: >-
        Section 2.1 compares several values, and chooses $\beta = 0.5$ and $s = 0.2$ for the best
        efficiency against all three families. With $\beta = 1$ and $s = 0.01$ each efficiency is
        slightly higher: @{weibull-at-other-rates/corrected:4} (Weibull),
        @{lfr-at-other-rates/corrected:3} (LFR) and @{makeham-at-other-rates/corrected:3} (Makeham).

    - title: The numbers for censored data do not estimate the measure.
      rests_on: [censored-form, lagged-jumps]
      requires: [example-3/verdict = reproduced]
      text: >-
        Formula (11) can be read in two ways. The spacings between the times belong outside its
        products, but the paper's numbers are reproduced with them inside, where they are raised to
        high powers. That is why the 95% point in Table 4 grows from @{censored-form/first_point:2}
        at $n = @{censored-form/first_n}$ to @{censored-form/last_point:2} at $n =
        @{censored-form/last_n}$, when it should shrink to zero. Formula (11) also weights each time
        by the Kaplan-Meier jump of the time before it.

    - title: Examples 2 and 3 are not significant by this test.
      rests_on: [conclusion-example-2, conclusion-example-3]
      requires: [example-2/conclusion = changes, example-3/conclusion = changes,
                 example-2/reading = unscaled-data, example-2/as_stated < table-2/29/0.95/printed]
      text: >-
        The value printed for Example 2 is reproduced if the division in (7) is left out. With it,
        the paper's own test does not reject, and the corrected one gives @{example-2/p}. Example 3
        rests on the censored formula above; our test for censored data, @{example-3/test}, gives
        @{example-3/p}. Neither result shows that the hazard is constant.

  what_holds:
    title: What the paper gets right.
    requires: [variance/verdict = reproduced, table-2/verdict = reproduced,
               table-3/verdict = reproduced, example-1/conclusion = stands, 'table-1/this
               test/weibull/corrected > table-1/Kango [11]/weibull/printed', 'table-1/this
               test/weibull/corrected > table-1/Mugdadi and Ahmad [22]/weibull/printed',
               'table-1/this test/weibull/corrected > table-1/Mahmoud and Abdul Alim
               [19]/weibull/printed', 'table-1/this test/lfr/corrected > table-1/Kango
               [11]/lfr/printed', 'table-1/this test/lfr/corrected > table-1/Mugdadi and Ahmad
               [22]/lfr/printed', 'table-1/this test/lfr/corrected > table-1/Mahmoud and Abdul Alim
               [19]/lfr/printed']
    text: >-
      The null variance is correct, Tables 2 and 3 follow from the statistic as stated, and the
      calibrated test agrees with the paper in not rejecting for Example 1. The idea behind the
      statistic is sound. Against the Weibull and the LFR, its corrected efficiencies are still
      above those that Table 1 quotes for three of the four other tests. Once it is freed of the
      unit, its power with @{test/n} lifetimes is @{test/lfr/power:2} against the LFR with
      $\theta = @{test/theta}$, and @{test/gamma/power:2} against the gamma of that shape.

  recipe:
    requires: [test/answer = once-corrected]
    text: >-
      The test can be used with @{test/rejects_from} or more lifetimes: from that size on, it
      rejects equal lifetimes, the most regular sample possible.
    steps:
      - Divide each of the $n$ lifetimes $x_i$ by their mean, to get $y_i$.
      - >-
        Let $a$ and $b$ be the means of $e^{-0.5 y_i}$ and $e^{-0.2 y_i}$, and compute $T_n =
        0.3\,(1-a) - 0.6\,(1-b)$.
      - >-
        Conclude that the units age if $T_n$ is above the 95% point. Our values in the rebuilt
        Table 2 give it for more sample sizes; the printed ones are for (7), and not for $T_n$.

  calculation:
    example: example-1
    terms:
      a: {formula: exp(-0.5*y), heading: 'e^{-0.5y}'}
      b: {formula: exp(-0.2*y), heading: 'e^{-0.2y}'}
    statistic: 0.3*(1 - a) - 0.6*(1 - b)

  example:
    title: A worked example.
    requires: [example-1/corrected < table-2/11/0.95/corrected]
    text: >-
      The 11 insulation lifetimes of Example 1, set out below, have the mean @{calculation/mean:4}
      hours. They give $a = @{calculation/a:4}$ and $b = @{calculation/b:4}$, so $T_{11} =
      @{calculation/statistic:2}$. That is just below the 95% point for 11 lifetimes,
      @{table-2/11/0.95/corrected:2}, so a constant hazard is not rejected (@{example-1/p}, by
      simulation of $T_{11}$).

  limits:
    text: >-
      The authors have not been asked to reply. Where we show that a printed number is reproduced by
      some formula, we do not claim that the authors used it. We had to assume a censoring law for
      Table 4. The list of Example 4 is scrambled in our copy, so we reconstructed it, and do not
      count that conclusion as changed.

      The data in this report are those of @citet{proschan1963, keating1990} on aircraft,
      @citet{grubbs1971} on customer arrivals, @citet{lawless1982} on insulation, @citet{kochar1985}
      on goldfish, @citet{abouammoh1994, kotz1983} on leukaemia, @citet{susarla1978} on melanoma,
      @citet{mahmoud2005} on liver cancer and @citet{pena2002} on lung cancer, all taken from later
      listings.

  works: [mahmoud2019, kanjo1993, mahmoud2008, mugdadi2005]

sections:
  - title: The question and the class
    content:
      - >-
        One way to say that a unit ages is that, once used, it is worse than a new unit that never
        ages. Let a lifetime $X$ have the survival function $\overline{F}$ and the mean $\mu$. It is
        EBU (exponential better than used) if the life left at any age $t$ is stochastically shorter
        than an exponential life of the same mean @citep{elbatal2002}:
      - formula: '\overline{F}(x+t) \le \overline{F}(t)\,e^{-x/\mu} \quad \text{for all } x, t > 0 .'
        number: "1"
      - >-
        The paper works with a seemingly weaker demand, from @citet{mahmoud2015}. Discount the
        future at the rate $s$, and compare only the discounted totals. The lifetime is EBUL (EBU in
        the Laplace transform order) if
      - formula: '\int_0^\infty e^{-sx}\,\overline{F}(x+t)\,dx \le \frac{\mu}{\mu s+1}\,\overline{F}(t) \quad \text{for all } t > 0,\ s \ge 0 .'
        number: "2"
      - results: [class]
      - {theorem: EBU within EBUL, text: Every EBU lifetime is EBUL.}
      - So the class EBU, as (1) defines it, also holds only exponentials.

  - title: An inequality between Laplace transforms
    content:
      - theorem: Lemma 1
        text: Write $\phi(s) = E(e^{-sX})$. For any two different rates $\beta, s \ge 0$, an EBUL lifetime satisfies
        formula: '\beta\,(s\mu+1)\,(1-\phi(s)) \le s\,(\beta\mu+1)\,(1-\phi(\beta)) .'
        number: "3"
        claims: [The step from (4) to (3)]
      - The two integrals are the paper's (5) and (6), up to their factors.

  - title: The test for complete data
    content:
      - "The measure of departure is the slack in (3), which is zero for every exponential:"
      - formula: '\zeta = s\,(\beta\mu+1)\,(1-\phi(\beta)) - \beta\,(s\mu+1)\,(1-\phi(s)) .'
      - >-
        For a sample $X_1, \ldots, X_n$ with the mean $\overline{X}$, averages take the place of
        expectations. With the aim of removing the unit of time, the result is divided by
        $\overline{X}^2$. The statistic as stated is
      - formula: '\Delta_n = \frac{1}{n^2\,\overline{X}^2} \sum_{i=1}^n \sum_{j=1}^n \left[ s\,(1+\beta X_i)(1-e^{-\beta X_j}) - \beta\,(1+s X_i)(1-e^{-s X_j}) \right] .'
        number: "7, 8"
      - The paper takes $\beta = 0.5$ and $s = 0.2$, and rejects for large values. The times in the exponents are in their own unit.
      - results: [scale-free]
      - theorem: Theorem 1
        text: >-
          The difference between $\Delta_n$ and its limit $\zeta/\mu^2$, times $\sqrt{n}$, tends to
          a normal law with the mean zero. (The paper centres at $\zeta$, which is that limit only
          if $\mu = 1$ or $\zeta = 0$.) For the unit exponential its variance is
        formula: '\sigma_0^2 = \frac{s^2 \beta^2 (s-\beta)^2\,(1+s+\beta+2s^2\beta^2)}{(2s+1)(2\beta+1)(s+\beta+1)(s+1)^2(\beta+1)^2} .'
        number: "10"
        results: [general-variance, variance, deviation]
      - >-
        The proof treats the double sum as a U-statistic: average its summand over one argument,
        then over the other, add the two, and take the variance.
      - results: [derivation]

  - title: Efficiency
    content:
      - results: [efficiency]
      - The paper chose its two rates by comparing efficiencies, and sets the result beside four other tests.
      - results: [table-1]

  - title: Critical values and power
    content:
      - >-
        The paper simulates upper points of the statistic from unit exponential lifetimes, and then
        the share of samples that the test rejects under two ageing families.
      - results: [table-2, table-3]

  - title: The test for censored data
    content:
      - results: [censored-data]
      - The paper estimates the two Laplace transforms and the mean by
      - formula: '\eta = \sum_{j=1}^n e^{-s Z_j} (S_{j-2} - S_{j-1}), \qquad \tau = \sum_{j=1}^n e^{-\beta Z_j} (S_{j-2} - S_{j-1}), \qquad \Omega = \sum_{k=1}^n \left[ \prod_{m=1}^{k-1} C_m^{d_m}\,D_k \right] .'
      - >-
        The spacing $D_k$ stands after the product sign, and can be read inside or outside it. By
        “as stated” we mean inside, where it is raised to the power $k - 1$, since that reproduces
        the paper's numbers. Outside the product it would make $\Omega$ the area under the
        Kaplan-Meier curve. With $\overline{Z}$ the plain mean of all the times, the statistic as
        stated is
      - formula: '\Delta_c = \frac{s\,(\beta\Omega+1)(1-\tau) - \beta\,(s\Omega+1)(1-\eta)}{\overline{Z}^2} .'
        number: "11"
      - results: [censored-forms, table-4]

  - title: Examples
    content:
      - results: [example-1, example-2, example-3, example-4]

errata:
  - place: (7) and (11)
    rests_on: [unit]
    text: >-
      The times should be divided by their mean (for censored data, its Kaplan-Meier estimate)
      before the statistic is computed. As printed, its value and the size of the test change with
      the unit of time.

  - place: Theorem 1
    rests_on: [misprint-1]
    text: >-
      The statistic should be centred at $\zeta/\mu^2$, and not at $\zeta$.

  - place: (9) and Examples 1 and 2
    rests_on: [reading-unscaled-data]
    items: [general-variance, example-1, example-2]
    requires: [variance/verdict = reproduced]
    text: >-
      The variance (9) and the two values are those of the statistic before its division by the
      squared mean; the null variance (10) is not affected. With that division, read
      @{example-1/as_stated:3} for @{example-1/printed}, and @{example-2/as_stated:3} for
      @{example-2/printed}. Below, $\delta$ is the paper's $\zeta$.

  - place: Table 1 and section 2.1
    rests_on: [reading-slope-of-another-scale]
    items: [table-1]
    text: >-
      The efficiencies of the test should read @{table-1/this test/weibull/corrected:3} (Weibull),
      @{table-1/this test/lfr/corrected:3} (LFR) and @{table-1/this test/makeham/corrected:3}
      (Makeham). The printed ones are reproduced by dividing the slope, but not the standard
      deviation, by $s\beta(\beta-s)$.

  - place: Table 1, the row of Mahmoud et al. [21]
    rests_on: [quoted-ceiling]
    items: [table-1]
    requires: [quoted-ceiling/cells = 3]
    text: >-
      These three values, which the paper quotes, cannot be Pitman efficiencies. No test can exceed
      @{test/weibull/ceiling_scale_known:3} (Weibull), @{test/lfr/ceiling_scale_known:3} (LFR) or
      @{test/makeham/ceiling_scale_known:3} (Makeham).

  - place: Table 3
    rests_on: [power-unit-table-3]
    items: [table-3]
    requires: [table-3/verdict = reproduced]
    text: >-
      The LFR powers are those of the statistic as stated, but partly reflect the shorter mean life
      of those alternatives. For times divided by their mean, read
      @{table-3/lfr, theta=2/n=10/corrected:2} for @{table-3/lfr, theta=2/n=10/printed} ($\theta =
      2$, $n = 10$), and our recomputed values for the rest.

  - place: (11), Table 4 and Examples 3 and 4
    rests_on: [censored-form]
    items: [table-4, example-3, example-4]
    requires: [example-3/verdict = reproduced]
    text: >-
      In $\Omega$ the spacing should stand outside the product. The table and the two values are
      reproduced with it inside, where the statistic no longer estimates the measure, so they should
      be withdrawn. (For Example 4 we used our reconstruction of the data.)

  - place: (11), the weights
    rests_on: [lagged-jumps]
    text: >-
      In $\eta$ and $\tau$, the products should run to $j-1$ and $j$, and not to $j-2$ and $j-1$. As
      printed, each time gets the Kaplan-Meier jump of the time before it.

  - place: Examples 2 and 3, the conclusions
    rests_on: [conclusion-example-2, conclusion-example-3]
    items: [example-2, example-3]
    requires: [example-2/conclusion = changes, example-3/conclusion = changes]
    text: >-
      The corrected test does not reject the exponential for the aircraft data (@{example-2/p}) or
      for the melanoma data (@{example-3/p}, in our form of the test for censored data).
