format: 1
source: >-
  Our copy of the paper is machine-extracted text, and its numbers a model-made transcription, so a
  single odd digit or symbol may be the fault of the copy.

comment:
  in_short:
    rests_on: [rule-table-2, reading-above-lower-point, power-bound-table-5]
    text: >-
      The test is valid once its divisor is corrected, but it is far less powerful than the paper
      says, and its tables for censored data cannot be used.

  abstract:
    rests_on: [rule-table-2, reading-above-lower-point, power-bound-table-5, conclusion-example-4,
               conclusion-censored-example-1]
    requires: [Theorem 2.1/status = proved, test/makeham/units > 200, table-1/verdict = reproduced,
               table-4/30/0.95/as_stated > 0.5,
               example-4/conclusion = changes, censored-example-1/conclusion = changes]
    text: >-
      Diab and El-Atfy test the exponential against the overall decreasing life (ODL) class. Their
      moment inequality, null variance and efficiencies are right. Their critical values for complete
      data are right too, provided that the statistic is divided by $n^2$ and not, as printed, by
      $n(n-1)$. The power is overstated. One case printed as @{table-3/lfr, theta=2/n=10/printed} is
      @{table-3/lfr, theta=2/n=10/corrected:2}, and some powers given for censored data exceed what
      any test can reach. The critical values for censored data do not fit an estimate of the measure. One example changes its
      conclusion, and so does a second as we read its formula. To test complete data, divide the times by their mean, and
      compare the mean square less a third of the mean cube with the paper's Table 2. Except against
      a linearly rising hazard, the test is not very efficient.

  setting:
    text: >-
      Let a lifetime $X$ have the survival function $\overline{F}$, the mean $\mu$ and the moments
      $\mu_k$, and put $\overline{W}(t) = \mu^{-1} \int_t^\infty \overline{F}(u)\,du$. It is ODL if
      $\int_t^\infty \overline{W}(x)\,dx \le \mu\,\overline{W}(t)$ at every age $t$. The paper's measure
      of ageing is $\delta = \mu\,\mu_2 - \mu_3/3$. It is zero for the exponential, and large values
      point to ageing. One of the paper's alternatives is the linear failure rate (LFR), whose hazard is
      $1 + \theta x$. Every test below is at the 5% level. Numbers of equations, tables and examples are
      the paper's.

  findings:
    - title: Table 3 overstates the power.
      rests_on: [reading-above-lower-point, power-bound-table-3]
      requires: [table-3/reading = above-lower-point]
      text: >-
        The whole table comes out if one counts the samples above the 5% point of the null
        distribution, in place of the 95% point. Such a rule also rejects 95% of exponential samples.
      table:
        caption: The power with 10 complete lifetimes, at θ = 2.
        header: ['', LFR, Weibull, Gamma]
        rows:
          - - Printed in Table 3
            - '@{table-3/lfr, theta=2/n=10/printed}'
            - '@{table-3/weibull, theta=2/n=10/printed}'
            - '@{table-3/gamma, theta=2/n=10/printed}'
          - - Corrected
            - '@{table-3/lfr, theta=2/n=10/corrected:2}'
            - '@{table-3/weibull, theta=2/n=10/corrected:2}'
            - '@{table-3/gamma, theta=2/n=10/corrected:2}'

    - rests_on: [power-bound-table-5]
      requires: [power-bound-table-5/n = 10, power-bound-table-5/theta = 2]
      proposition: >-
        With 10 units, censored or not, the greatest possible power against the LFR with $\theta = 2$
        is about @{power-bound-table-5/bound:2}.
      proof: >-
        By the Neyman-Pearson lemma, the best test on complete data is the likelihood ratio of that law
        to the unit exponential. We found its power by simulation. Censoring times whose law is the same
        under both hypotheses could be drawn after the experiment, so a test on censored data is also a
        test on complete data, and can do no better.
      text: >-
        Table 5, for censored data, prints @{power-bound-table-5/printed} in this case. Only its cells
        above such bounds can be decided, since the paper does not give its censoring.

    - title: The statistic needs the divisor n².
      rests_on: [rule-table-2, reading-other-divisor]
      requires: [table-2/reading = other-divisor, example-1/reading = other-divisor,
                 example-2/reading = other-divisor, example-3/reading = other-divisor]
      text: >-
        The double sum in (3.9) has $n^2$ terms, but is divided by $n(n-1)$. Table 2 and Examples 1
        to 3 all come out with $n^2$. A reader who follows (3.9) and looks up Table 2 will reject
        @{rule-table-2/greatest_size:2%} of exponential samples at $n = @{rule-table-2/greatest_n}$,
        and @{rule-table-2/least_size:2%} at $n = @{rule-table-2/least_n}$.

    - title: Table 4 does not fit an estimate of the measure.
      rests_on: [unexplained-table-4, reading-lagged-jumps-plain-mean]
      requires: [table-4/30/0.95/as_stated > 0.5, unexplained-table-4/undecided > 32]
      text: >-
        To estimate the moments, the censored statistic (4.1) needs the spacings outside its products.
        Its 95% point at $n = 30$, with half the units censored, is then @{table-4/30/0.95/as_stated:2},
        where the table has @{table-4/30/0.95/printed}. With the spacings inside and heavy censoring,
        (4.1) comes near the table, so the table may be right for that statistic; but it is no estimate
        of $\delta$. The two censored examples come out with a third formula, in which each time takes
        the Kaplan-Meier weight of the time before it.

    - title: Two examples that reject the exponential are no evidence of ageing.
      rests_on: [conclusion-example-4, reading-darwin-differences, conclusion-censored-example-1]
      requires: [example-4/conclusion = changes, censored-example-1/conclusion = changes]
      text: >-
        The 16 values listed in Example 4 give @{example-4/corrected:2}, which is not significant. The
        printed @{example-4/printed} comes out with our copy of Darwin's plant heights, which the text names but does
        not list. Those are differences, two of them negative, and so are not lifetimes. The censored
        melanoma data are judged by Table 4; our test for censored data, @{censored-example-1/test},
        gives @{censored-example-1/p}.

    - rests_on: [claim-1]
      requires: [Remark 1.1 with a bar over F/status = refuted]
      proposition: An ODL lifetime can have a hazard above $1/\mu$, contrary to Remark 1.1.
      proof: >-
        The gamma of shape 2 has $\mu = 2$ and the hazard $x/(1+x)$, which passes $1/2$ at $x = 1$.
        It is ODL, since the definition becomes $(3+t)/2 \le 2+t$.
      text: Nothing else in the paper rests on the remark.

  what_holds:
    title: What the paper gets right.
    requires: [Theorem 2.1/status = proved, variance/verdict = reproduced, table-1/verdict = reproduced,
               example-1/conclusion = stands, example-2/conclusion = stands,
               example-3/conclusion = stands]
    text: >-
      Theorem 2.1 holds, the null variance and all four efficiencies are correct, and the conclusions
      of Examples 1 to 3 stand. The test is at its best against the LFR, where in large samples it
      needs @{test/lfr/units:3} units to match 100 under the best possible test. Against the Weibull
      it needs @{test/weibull/units:3}.

  recipe:
    requires: [table-2/reading = other-divisor]
    steps:
      - Divide each of the $n$ lifetimes $x_i$ by their mean, to get $y_i$.
      - Let $m_2$ and $m_3$ be the means of $y_i^2$ and $y_i^3$, and compute $T_n = m_2 - m_3/3$.
      - >-
        Conclude that the units age if $T_n$ is above the 95% point. The paper's Table 2 gives it for
        more sample sizes.

  calculation:
    example: example-4
    terms:
      m2: {formula: y**2, heading: y^2}
      m3: {formula: y**3, heading: y^3}
    statistic: m2 - m3/3

  example:
    title: A worked example.
    requires: [example-4/corrected < table-2/16/0.95/corrected]
    text: >-
      The 16 times of Example 4, set out below, have the mean @{calculation/mean:4}. They give
      $T_{16} = @{calculation/m2:5} - @{calculation/m3:5}/3 = @{calculation/statistic:3}$. That is below
      the 95% point for 16 lifetimes, @{table-2/16/0.95/corrected:3}, so a constant hazard is not
      rejected (@{example-4/p}, by simulation of $T_{16}$).

  limits:
    rests_on: [ruled-out-spacing-inside-product]
    text: >-
      This rebuild is model-made, and the authors have not been asked to reply. Where we show how a
      printed number can be obtained, we do not claim that it was obtained so. We had to choose a
      reading of (4.1), a censoring law for Tables 4 and 5, and a number of runs for Table 5. With the
      other reading and the times rescaled, the melanoma example would reject. We set that
      reading aside for the examples, because it misses both printed values more than a thousandfold. We read Remark 1.1 with a
      bar over $F$ that our copy lacks. Of the printed numbers, @{count/illegible} are illegible in
      our copy and were not checked.

  references:
    - >-
      Neyman, J. and Pearson, E. S. (1933), as described in the abstract at
      research.tilburguniversity.edu/en/publications/neyman-pearson-lemma.
    - >-
      Pitman's efficiency as a ratio of sample sizes, as defined in the abstract at
      research.tilburguniversity.edu/en/publications/asymptotic-relative-efficiency.
    - >-
      Proschan, F. (1963). Technometrics 5, 375–383, for the aircraft data. Cited from Mahmoud,
      M. A. W., Hassan, E. M. A. and Gadallah, A. M. (2018), On NRBUL class of life distributions.
  cited_from_paper:
    - Abouammoh, A. M., Abdulghani, S. A. and Qamber, I. S. (1994). Reliability Engineering and System Safety 43, 37–41. The leukaemia data.
    - Fisher, R. A. (1966). The Design of Experiments, 8th edition. Oliver & Boyd. Darwin's data.
    - Grubbs, F. E. (1971). Technometrics 13, 873–876. The customer arrivals.
    - Kaplan, E. L. and Meier, P. (1958). Journal of the American Statistical Association 53, 457–481.
    - Keating, J. P., Glaser, R. E. and Ketchum, N. S. (1990). Technometrics 32, 67–82. The data of Example 2.
    - Peña, E. A. (2002). Goodness of fit tests with censored data, a talk. The lung cancer data.
    - Sepehrifar, M. and others (2012). arXiv:1210.0291. The ODL class.
    - Susarla, V. and Van Ryzin, J. (1978). Annals of Statistics 6. The melanoma data.

sections:
  - title: The question and the class
    content:
      - >-
        A unit with an exponential life does not age: while it works it is as good as new, and nothing
        is gained by replacing it early. The paper asks whether a sample of lifetimes departs from that
        model in the direction of wear. It describes wear by the ODL (overall decreasing life) class,
        which it takes from Sepehrifar and others (2012).
      - >-
        Let a lifetime $X$ have the survival function $\overline{F}$, the mean $\mu$ and the moments
        $\mu_k = E(X^k)$. Replace the unit each time it fails, and look in at a random moment long after
        the start. The life left in the unit then running has the equilibrium survival function
      - formula: '\overline{W}(t) = \frac{1}{\mu} \int_t^\infty \overline{F}(u)\,du .'
      - >-
        The lifetime is ODL if, at every age, the mean life remaining under $\overline{W}$ is at most
        that of a new unit:
      - formula: '\int_t^\infty \overline{W}(x)\,dx \le \mu\,\overline{W}(t) \quad \text{for all } t \ge 0 .'
        number: "1.1"
      - The class contains the better-known NBUE (new better than used in expectation).
      - results: [class]
      - theorem: Remark 1.1 with a bar over F
        text: A lifetime with the density $f$ is ODL exactly when $f(x)/\overline{F}(x) < 1/\mu$.

  - title: A moment inequality
    content:
      - theorem: Theorem 2.1
        text: An ODL lifetime satisfies, for each whole number $r \ge 0$,
        formula: '\frac{\mu_{r+3}}{r+3} \le \mu\,\mu_{r+2} .'
        number: "2.1"
        claims: [The step from (2.2) to (3.1)]
      - The two integrals are the paper's (2.3) and (2.4), up to a common factor.

  - title: The test for complete data
    content:
      - >-
        The slack in (2.1) is zero for the exponential and cannot be negative in the class, so it serves
        as a measure of departure:
      - formula: '\delta(r) = \mu\,\mu_{r+2} - \frac{\mu_{r+3}}{r+3} .'
        number: "3.1"
      - >-
        Dividing it by $\mu^{r+3}$ removes the unit of time. The tables and examples take $r = 0$. For a
        sample $X_1, \ldots, X_n$ with the mean $\overline{X}$, the statistic as stated is then
      - formula: '\hat{\Delta} = \frac{1}{\overline{X}^3} \cdot \frac{1}{n(n-1)} \sum_{i=1}^n \sum_{j=1}^n \left( X_i X_j^2 - \frac{X_i^3}{3} \right) .'
        number: "3.9, 3.10"
      - The sum includes the terms with $i = j$, so it has $n^2$ terms. Large values point to ageing.
      - results: [scale-free]
      - theorem: Theorem 3.1
        text: >-
          The error of $\hat{\Delta}$, times $\sqrt{n}$, tends to a normal law with the mean zero. For the
          exponential its variance is
        formula: '\sigma_0^2 = (2r+4)! - \left( (r+2)! \right)^2 .'
        number: "3.4"
        results: [general-variance, influence, variance, deviation]
      - >-
        The proof treats the double sum as a U-statistic: average its summand over one argument, then over
        the other, add the two, and take the variance. The paper's rule for large samples rejects when
        $\sqrt{n}\,\hat{\Delta}/\sigma_0$ exceeds the upper point of the normal law.
      - results: [derivation]

  - title: Efficiency
    content:
      - results: [efficiency, table-1]

  - title: Critical values and power
    content:
      - >-
        For small samples the paper simulates upper points of the statistic from exponential lifetimes,
        and then the share of samples that the test rejects under three ageing families.
      - results: [table-2, table-3]

  - title: Examples with complete data
    content:
      - >-
        The text of Example 4 names Darwin's data on plant heights. We identify the values that it lists
        as Proschan's times for one aircraft, in days. That identification, and our copy of Darwin's
        values, were not checked against the originals.
      - results: [example-1, example-2, example-3, example-4]

  - title: The test for censored data
    content:
      - results: [censored-data]
      - >-
        Since $\mu_k = k \int_0^\infty x^{k-1}\,\overline{F}(x)\,dx$, the first three moments can be
        estimated by sums under that curve. The paper takes
      - formula: '\psi = \sum_{j=1}^n S_{j-1} D_j, \qquad \Omega = 2 \sum_{j=1}^n Z_j\,S_{j-1} D_j, \qquad \Phi = 3 \sum_{j=1}^n Z_j^2\,S_{j-1} D_j .'
      - >-
        It prints each $S_{j-1}$ as a product with the spacing after it; we read the spacing as standing
        outside the product. The sums go into the measure with $r = 0$:
      - formula: '\hat{\Delta}^c = \frac{1}{\psi^3} \left( \psi\,\Omega - \frac{\Phi}{3} \right) .'
        number: "4.1"
      - results: [censored-forms, table-4, table-5]

  - title: Examples with censored data
    content:
      - results: [censored-example-1, censored-example-2]
