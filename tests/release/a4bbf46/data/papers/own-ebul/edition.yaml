format: 1
source: >-
  Our copy of the paper is machine-extracted text, and its numbers a model-made transcription, so a
  single odd digit or symbol may be the fault of the copy.

comment:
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
      Mahmoud and Mansour test the exponential against the class EBUL (exponential better than used in
      Laplace transform order). As defined, that class holds nothing but exponentials. The statistic is
      nevertheless a good test against ageing, and its null variance and its critical values for
      complete data are right for lifetimes of mean 1. But its value depends on the unit of time, its
      printed efficiencies exceed what any test can reach, and its numbers for censored data do not
      estimate the measure. Two of the four examples change their conclusion. To test complete data,
      divide the times by their mean, and use the critical values given here. In that form the test
      needs from @{test/makeham/units:3} to @{test/lfr/units:3} units, on the paper's alternatives, to
      match 100 under the best possible test.

  setting:
    text: >-
      Let a lifetime $X$ have the survival function $\overline{F}$, the mean $\mu$ and the Laplace
      transform $\phi(s) = E(e^{-sX})$. The paper calls it EBUL if, for all $t > 0$ and $s \ge 0$,
      $$\int_0^\infty e^{-sx}\,\overline{F}(x+t)\,dx \le \frac{\mu}{\mu s+1}\,\overline{F}(t) .$$ It rejects the exponential for large estimates of $s\,(\beta\mu+1)(1-\phi(\beta))
      - \beta\,(s\mu+1)(1-\phi(s))$, with $\beta = 0.5$ and $s =
      0.2$. One of its alternatives is the linear failure rate (LFR), whose hazard is $1 + \theta x$.
      Every test below is at the 5% level. Numbers of equations, tables and examples are the paper's.

  findings:
    - rests_on: [class]
      requires: [class/holds = only exponentials]
      proposition: Every EBUL distribution is exponential.
      proof: >-
        Write $L = \int_0^\infty e^{-sx}\,\overline{F}(x)\,dx$ and $c = \mu/(\mu s+1)$. As $t$ falls to
        0, the definition gives $L \le c$. Integrated over $t$, it gives $(\mu - L)/s \le c\mu$, which
        is $L \ge c$. So $L = c$ for every $s > 0$, and that is the transform of the exponential of
        mean $\mu$.
      text: >-
        The paper takes the definition from earlier work. Its alternative hypothesis, EBUL and not
        exponential, is thus empty. A rejection can show ageing, but not membership of this class.

    - title: The statistic depends on the unit of time.
      rests_on: [unit, power-unit-table-3]
      requires: [unit/least_size < 0.001]
      text: >-
        Dividing (7) by the squared mean does not remove the unit, because the times also stand in the
        exponents. With $n = @{unit/n}$, the test rejects @{unit/greatest_size:2%} of exponential
        samples if the mean life is @{unit/greatest_mean}, and almost none if it is
        @{unit/least_mean}. This also raises the LFR powers of Table 3, since those lifetimes have
        means below 1. The printed @{power-unit-table-3/printed} ($\theta = @{power-unit-table-3/theta}$,
        $n = @{power-unit-table-3/n}$) is @{power-unit-table-3/corrected:2} once the times are divided
        by their mean.

    - title: The printed efficiencies are above the limit for any test.
      rests_on: [ceiling, reading-slope-of-another-scale]
      requires: [table-1/reading = slope-of-another-scale]
      text: >-
        No Pitman efficiency can exceed the root of the Fisher information. The values in Table 1 come
        out if the slope of the measure is divided by $s\beta(\beta-s)$ and its standard deviation is
        not.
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

    - title: The numbers for censored data do not estimate the measure.
      rests_on: [censored-form, lagged-jumps]
      requires: [example-3/verdict = reproduced]
      text: >-
        Formula (11) can be read in two ways. The gaps between the times belong outside its products,
        but the paper's numbers come out with them inside, where they are raised to high powers. That is
        why the 95% point in Table 4 grows from @{censored-form/first_point:2} at
        $n = @{censored-form/first_n}$ to @{censored-form/last_point:2} at
        $n = @{censored-form/last_n}$, when it should shrink to zero. The Kaplan-Meier weights in (11)
        also lag by one index.

    - title: Examples 2 and 3 are no evidence of ageing.
      rests_on: [conclusion-example-2, conclusion-example-3]
      requires: [example-2/conclusion = changes, example-3/conclusion = changes,
                 example-2/reading = unscaled-data, example-2/as_stated < table-2/29/0.95/printed]
      text: >-
        The value printed for Example 2 comes out if the division in (7) is left out. With it, the
        paper's own test does not reject, and the corrected one gives @{example-2/p}. Example 3 rests
        on the censored formula above; our test for censored data, @{example-3/test}, gives
        @{example-3/p}.

  what_holds:
    title: What the paper gets right.
    requires: [variance/verdict = reproduced, table-2/verdict = reproduced,
               table-3/verdict = reproduced, example-1/conclusion = stands]
    text: >-
      The null variance is correct, Tables 2 and 3 follow from the statistic as stated, and the
      conclusion of Example 1 stands. The idea behind the statistic is sound. Once it is freed of the
      unit, its power with @{test/n} lifetimes is @{test/lfr/power:2} against the LFR with
      $\theta = @{test/theta}$, and @{test/gamma/power:2} against the gamma of that shape.

  recipe:
    requires: [test/answer = once-corrected]
    steps:
      - Divide each of the $n$ lifetimes $x_i$ by their mean, to get $y_i$.
      - >-
        Let $a$ and $b$ be the means of $e^{-0.5 y_i}$ and $e^{-0.2 y_i}$, and compute
        $T_n = 0.3\,(1-a) - 0.6\,(1-b)$.
      - Conclude that the units age if $T_n$ is above the 95% point.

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
      hours. They give $a = @{calculation/a:4}$ and $b = @{calculation/b:4}$, so
      $T_{11} = @{calculation/statistic:2}$. That is just below the 95% point for 11 lifetimes,
      @{table-2/11/0.95/corrected:2}, so a constant hazard is not rejected (@{example-1/p}, by
      simulation of $T_{11}$).

  limits:
    text: >-
      This rebuild is model-made, and the authors have not been asked to reply. Where we show how a
      printed number can be obtained, we do not claim that it was obtained so. We had to assume a
      censoring law for Table 4. The list of Example 4 is scrambled in our copy, so we reconstructed
      it and leave that conclusion undecided.

  references:
    - >-
      Pitman's efficiency as a ratio of sample sizes, as defined in the abstract at
      research.tilburguniversity.edu/en/publications/asymptotic-relative-efficiency.
  cited_from_paper:
    - Kango, A. I. (1993). Communications in Statistics, Theory and Methods.
    - Kaplan, E. L. and Meier, P. (1958). Journal of the American Statistical Association 53, 457–481.
    - Keating, J. P., Glaser, R. E. and Ketchum, N. S. (1990). Technometrics 32, 67–82. The aircraft data.
    - Lawless, J. F. (1982). Statistical Models and Methods for Lifetime Data. Wiley. The insulation data.
    - Mahmoud, M. A. W. and Abdul Alim, A. N. (2008). International Journal of Reliability and Applications 9, 125–140.
    - Mahmoud, M. A. W., Attia, F. A. and Taib, I. B. (2005). Proceedings of the 17th Annual Conference on Statistics and Modelling in Human and Social Science, Cairo. The liver cancer data.
    - Mahmoud, M. A. W., Moshref, M. E. and Mansour, M. M. M. (2015). Journal of Applied Probability and Statistics 10, 35–47. The EBUL class.
    - Mugdadi, A. R. and Ahmad, I. A. (2005). Journal of Statistical Planning and Inference 134, 303–317.
    - Susarla, V. and Van Ryzin, J. (1978). Annals of Statistics 6. The melanoma data.

sections:
  - title: The question and the class
    content:
      - >-
        One way to say that a unit ages is that, once used, it is worse than a new unit that never ages.
        Let a lifetime $X$ have the survival function $\overline{F}$ and the mean $\mu$. It is EBU
        (exponential better than used) if the life left at any age $t$ is stochastically shorter than an
        exponential life of the same mean:
      - formula: '\overline{F}(x+t) \le \overline{F}(t)\,e^{-x/\mu} \quad \text{for all } x, t > 0 .'
        number: "1"
      - >-
        The paper works with a weaker demand, from Mahmoud, Moshref and Mansour (2015). Discount the
        future at the rate $s$, and compare only the discounted totals. The lifetime is EBUL (EBU in the
        Laplace transform order) if
      - formula: '\int_0^\infty e^{-sx}\,\overline{F}(x+t)\,dx \le \frac{\mu}{\mu s+1}\,\overline{F}(t) \quad \text{for all } t > 0,\ s \ge 0 .'
        number: "2"
      - results: [class]
      - {theorem: EBU within EBUL, text: Every EBU lifetime is EBUL.}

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
          The error of $\Delta_n$, times $\sqrt{n}$, tends to a normal law with the mean zero. For the
          unit exponential its variance is
        formula: '\sigma_0^2 = \frac{s^2 \beta^2 (s-\beta)^2\,(1+s+\beta+2s^2\beta^2)}{(2s+1)(2\beta+1)(s+\beta+1)(s+1)^2(\beta+1)^2} .'
        number: "10"
        results: [general-variance, variance, deviation]
      - >-
        The proof treats the double sum as a U-statistic: average its summand over one argument, then over
        the other, add the two, and take the variance.
      - results: [derivation]

  - title: Efficiency
    content:
      - results: [efficiency]
      - The paper chose its two rates by comparing efficiencies, and sets the result beside four other tests.
      - results: [table-1]

  - title: Critical values and power
    content:
      - >-
        The paper simulates upper points of the statistic from unit exponential lifetimes, and then the
        share of samples that the test rejects under two ageing families.
      - results: [table-2, table-3]

  - title: The test for censored data
    content:
      - results: [censored-data]
      - The paper estimates the two Laplace transforms and the mean by
      - formula: '\eta = \sum_{j=1}^n e^{-s Z_j} (S_{j-2} - S_{j-1}), \qquad \tau = \sum_{j=1}^n e^{-\beta Z_j} (S_{j-2} - S_{j-1}), \qquad \Omega = \sum_{k=1}^n \left[ \prod_{m=1}^{k-1} C_m^{d_m}\,D_k \right] .'
      - >-
        The spacing $D_k$ stands after the product sign, and can be read inside or outside it. By “as
        stated” we mean inside, where it is raised to the power $k - 1$, since the paper's numbers come
        out so. Outside the product it would make $\Omega$ the area under the Kaplan-Meier curve. With
        $\overline{Z}$ the plain mean of all the times, the statistic as stated is
      - formula: '\Delta_c = \frac{s\,(\beta\Omega+1)(1-\tau) - \beta\,(s\Omega+1)(1-\eta)}{\overline{Z}^2} .'
        number: "11"
      - results: [censored-forms, table-4]

  - title: Examples
    content:
      - results: [example-1, example-2, example-3, example-4]
