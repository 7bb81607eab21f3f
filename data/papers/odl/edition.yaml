format: 1
source: >-
  Our copy of the paper is text extracted by machine, so a single odd digit or symbol may be the
  fault of the copy.

comment:
  written_for: {measure: odl, parameters: {r: 0}}
  ai_written: true

  in_short:
    rests_on: [rule-table-2, reading-above-lower-point, rule-table-4,
               reading-censored-by-alternative]
    text: >-
      The test is valid once its divisor is corrected, but it is far less powerful than the paper
      says, and its tables for censored data cannot be used.

  abstract:
    rests_on: [rule-table-2, reading-above-lower-point, reading-censored-by-alternative,
               conclusion-example-4, conclusion-censored-example-1]
    requires: [Theorem 2.1/status = proved, test/makeham/units > 200, table-1/verdict = reproduced,
               table-4/reading = spacing-inside-lagged-mean, test/rejects_from > 5,
               example-4/conclusion = changes, censored-example-1/conclusion = changes]
    text: >-
      Diab and El-Atfy test the exponential against the overall decreasing life (ODL) class. Their
      moment inequality, null variance and efficiencies are right. So are their critical values for
      complete data, if the statistic is divided by $n^2$ and not by $n(n-1)$. The power is
      overstated: one case printed as @{table-3/lfr, theta=2/n=10/printed} is
      @{table-3/lfr, theta=2/n=10/corrected:2}. The two tables for censored data are reproduced by a
      formula that does not estimate the paper's measure, and differs from the one that reproduces
      its censored examples. Two examples that reject the exponential are not significant by our
      calculation: one for the data that it lists, and one under our interpretation of the censored
      formula. We give a recipe for samples of at least @{test/rejects_from} complete lifetimes.
      Except against a linearly rising hazard, the test is not very efficient.

  setting:
    text: >-
      Let a lifetime $X$ have the survival function $\overline{F}$, the mean $\mu$ and the moments
      $\mu_k$, and put $\overline{W}(t) = \mu^{-1} \int_t^\infty \overline{F}(u)\,du$. It is ODL if
      $\int_t^\infty \overline{W}(x)\,dx \le \mu\,\overline{W}(t)$ at every age $t$. The paper's
      measure of ageing is $\delta = \mu\,\mu_2 - \mu_3/3$. It is zero for the exponential, and
      large values point to ageing. One of the paper's alternatives is the linear failure rate
      (LFR), whose hazard is $1 + \theta x$. Every test below is at the 5% level. Numbers of
      equations, tables and examples are the paper's.

  findings:
    - title: Table 3 overstates the power.
      rests_on: [reading-above-lower-point, power-bound-table-3]
      requires: [table-3/reading = above-lower-point]
      text: >-
        The whole table is reproduced if one counts the samples above the 5% point of the null
        distribution, in place of the 95% point. Such a rule also rejects 95% of exponential
        samples.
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

    - title: The statistic needs the divisor n².
      rests_on: [rule-table-2, reading-other-divisor]
      requires: [table-2/reading = other-divisor, example-1/reading = other-divisor,
                 example-2/reading = other-divisor, example-3/reading = other-divisor]
      text: >-
        The double sum in (3.9) has $n^2$ terms, but is divided by $n(n-1)$. Every legible cell of
        Table 2, and Examples 1 to 3, are reproduced with $n^2$. A reader who follows (3.9) and
        looks up Table 2 will reject @{rule-table-2/greatest_size:2%} of exponential samples at
        $n = @{rule-table-2/greatest_n}$, and @{rule-table-2/least_size:2%} at
        $n = @{rule-table-2/least_n}$.

    - title: Table 4 is reproduced by a statistic other than (4.1).
      rests_on: [reading-spacing-inside-lagged-mean, rule-table-4, reading-lagged-jumps-plain-mean]
      requires: [table-4/reading = spacing-inside-lagged-mean, table-4/agreeing = table-4/legible,
                 table-4/30/0.95/as_stated > 0.5,
                 censored-example-1/reading = lagged-jumps-plain-mean,
                 censored-example-2/reading = lagged-jumps-plain-mean]
      text: >-
        Let $Z_j$ be the ordered times, $D_j = Z_j - Z_{j-1}$ their spacings, and $S_j$ the
        Kaplan-Meier estimate of survival just after $Z_j$, with $S_0 = S_{-1} = 1$. To estimate the
        moments, the censored statistic (4.1) must weight $Z_j$ by $S_{j-1} D_j$. With unit
        exponential lifetimes and censoring times, its 95% point at $n = 30$ is then
        @{table-4/30/0.95/as_stated:2}, where the table has @{table-4/30/0.95/printed}. Under that
        censoring, all @{table-4/legible} cells are instead reproduced by $$T = \frac{2L \sum_j w_j
        Z_j - \sum_j w_j Z_j^2}{\left( \sum_j w_j \right)^3}, \qquad w_j = S_{j-1} D_j^{j-1}, \qquad
        L = \sum_j Z_j \left( S_{j-2} - S_{j-1} \right) .$$ This is (4.1) with each spacing inside
        its product, and with $L$ for the mean in the numerator. It does not estimate $\delta$. The
        two censored examples are reproduced by a third formula, which weights every moment as $L$
        does, and divides by the cubed mean of all the times. The examples and their critical values
        thus appear to belong to different statistics.

    - title: Table 5 is not the power of a 5% test.
      rests_on: [reading-censored-by-alternative]
      requires: [table-5/reading = censored-by-alternative, table-5/agreeing = table-5/legible]
      text: >-
        All @{table-5/legible} cells are reproduced by the same $T$ if one counts the samples above
        its 5% point, as for Table 3, and draws the censoring times, like the lifetimes, from the
        alternative. That rule rejects 95% of exponential samples.

    - rests_on: [power-bound-table-5]
      requires: [power-bound-table-5/n = 10, power-bound-table-5/theta = 2,
                 'power-bound-table-5/printed = table-5/lfr, theta=2/n=10/printed',
                 table-5/reading = censored-by-alternative]
      proposition: >-
        Let 10 lifetimes be complete, or be censored at independent times whose law is the same
        under both hypotheses. Then the greatest possible power of a 5% test against the LFR with
        $\theta = 2$ is about @{power-bound-table-5/bound:2}.
      proof: >-
        By the lemma of @citet{neyman1933}, the best test on complete data is the likelihood ratio
        of that law to the unit exponential, whose power we computed numerically. Censoring times
        whose law is the same under both hypotheses could be drawn after the experiment, so a test
        on censored data is also a test on complete data, and can do no better.
      text: >-
        Table 5 prints @{power-bound-table-5/printed} in this case, so it is not the power under any
        one censoring law. The proposition does not cover the simulation that reproduces the table,
        because there the censoring law changes with the hypothesis.

    - title: Two examples that reject the exponential are not significant by this test.
      rests_on: [conclusion-example-4, reading-darwin-differences, conclusion-censored-example-1]
      requires: [example-4/conclusion = changes, censored-example-1/conclusion = changes]
      text: >-
        The 16 values listed in Example 4 give @{example-4/corrected:2}, which is not significant.
        The printed @{example-4/printed} is reproduced by our copy of Darwin's plant heights
        @citep{fisher1966}, which the text names but does not list. Those are differences, two of
        them negative, and so are not lifetimes. The rejection for the censored melanoma data rests
        on Table 4, which does not hold the critical values of (4.1). Our test for censored data,
        @{censored-example-1/test}, gives @{censored-example-1/p}. Neither result shows that the
        hazard is constant.

    - rests_on: [normal-rule]
      requires: [deviation/verdict = reproduced, test/variance > 19.999, test/variance < 20.001]
      proposition: >-
        The normal rule after (3.10), with the upper 5% point as its critical value, cannot reject
        any sample of 94 or fewer lifetimes.
      proof: >-
        Let $m_2$ and $m_3$ be the second and third moments of the lifetimes divided by their mean.
        The Cauchy-Schwarz inequality gives $m_3 \ge m_2^2$, so $m_2 - m_3/3 \le 3/4$. With the
        printed divisor and $\sigma_0^2 = 20$, the standardised statistic is thus at most
        $0.75\,n\sqrt{n/20}/(n-1)$, which is below 1.645 up to $n = 94$.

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
      Theorem 2.1 holds, the null variance and all four efficiencies are correct, and the calibrated
      test makes the same decisions as the paper in Examples 1 to 3. The test is at its best against
      the LFR, where in large samples it needs @{test/lfr/units:3} units to match 100 under the best
      test that does not depend on the unit of time. Against the Weibull it needs
      @{test/weibull/units:3}.

  recipe:
    rests_on: [least-size]
    requires: [table-2/reading = other-divisor, test/rejects_from > 5]
    text: >-
      Use at least @{test/rejects_from} lifetimes. Equal lifetimes, the most regular sample
      possible, give $T_n = 2/3$, and in a smaller sample that does not exceed the 95% point.
    steps:
      - Divide each of the $n$ lifetimes $x_i$ by their mean, to get $y_i$.
      - Let $m_2$ and $m_3$ be the means of $y_i^2$ and $y_i^3$, and compute $T_n = m_2 - m_3/3$.
      - >-
        Conclude that the units age if $T_n$ is above the 95% point. The paper's Table 2 gives it
        for more sample sizes; use only its rows from $n = @{test/rejects_from}$ on.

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
      $T_{16} = @{calculation/m2:5} - @{calculation/m3:5}/3 = @{calculation/statistic:3}$. That is
      below the 95% point for 16 lifetimes, @{table-2/16/0.95/corrected:3}, so a constant hazard is
      not rejected (@{example-4/p}, by simulation of $T_{16}$).

  limits:
    rests_on: [ruled-out-spacing-inside-product]
    text: >-
      The authors have not been asked to reply. Where we show that a printed number is reproduced by
      some formula, we do not claim that the authors used it. We had to choose a censoring law for
      Tables 4 and 5, and a number of runs for Table 5. The formula for Table 4 was found by a
      search among variants of (4.1), in which Table 5 played no part. As printed, (4.1) can also be
      read with its spacings inside the products. Read so, and with the times rescaled, the melanoma
      example would reject; we set that version aside, because it does not estimate $\delta$, and
      misses both censored examples more than a thousandfold. That version comes near Table 4 under
      heavy censoring, but no censoring law that we tried makes it reproduce the table. We read
      Remark 1.1 with a bar over $F$ that our copy lacks. Of the printed numbers, @{count/illegible}
      are illegible in our copy and were not checked.

      The data in this report are those of @citet{proschan1963, keating1990} on aircraft,
      @citet{grubbs1971} on customer arrivals, @citet{lawless1982} on insulation, @citet{kochar1985}
      on goldfish, @citet{abouammoh1994, kotz1983} on leukaemia, @citet{susarla1978} on melanoma,
      @citet{mahmoud2005} on liver cancer and @citet{pena2002} on lung cancer, all taken from later
      listings.

  works: [diab2017]

sections:
  - title: The question and the class
    content:
      - >-
        A unit with an exponential life does not age: while it works it is as good as new, and
        nothing is gained by replacing it early. The paper asks whether a sample of lifetimes
        departs from that model in the direction of wear. It describes wear by the ODL (overall
        decreasing life) class, which it takes from @citet{sepehrifar2012}.
      - >-
        Let a lifetime $X$ have the survival function $\overline{F}$, the mean $\mu$ and the moments
        $\mu_k = E(X^k)$. Replace the unit each time it fails, and look in at a random moment long
        after the start. The life left in the unit then running has the equilibrium survival
        function
      - formula: '\overline{W}(t) = \frac{1}{\mu} \int_t^\infty \overline{F}(u)\,du .'
      - >-
        The lifetime is ODL if, at every age, the mean life remaining under $\overline{W}$ is at
        most that of a new unit:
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
        The slack in (2.1) is zero for the exponential and cannot be negative in the class, so it
        serves as a measure of departure:
      - formula: '\delta(r) = \mu\,\mu_{r+2} - \frac{\mu_{r+3}}{r+3} .'
        number: "3.1"
      - >-
        Dividing it by $\mu^{r+3}$ removes the unit of time. The tables and examples take $r = 0$.
        For a sample $X_1, \ldots, X_n$ with the mean $\overline{X}$, the statistic as stated is
        then
      - formula: '\hat{\Delta} = \frac{1}{\overline{X}^3} \cdot \frac{1}{n(n-1)} \sum_{i=1}^n \sum_{j=1}^n \left( X_i X_j^2 - \frac{X_i^3}{3} \right) .'
        number: "3.9, 3.10"
      - The sum includes the terms with $i = j$, so it has $n^2$ terms. Large values point to ageing.
      - results: [scale-free]
      - theorem: Theorem 3.1
        text: >-
          The difference between $\hat{\Delta}$ and its limit, times $\sqrt{n}$, tends to a normal
          law with the mean zero. (The paper centres at $\delta(r)$, which is that limit only if
          $\mu = 1$ or $\delta(r) = 0$.) For the exponential its variance is
        formula: '\sigma_0^2 = (2r+4)! - \left( (r+2)! \right)^2 .'
        number: "3.4"
        results: [general-variance, influence, variance, deviation]
      - >-
        The proof treats the double sum as a U-statistic: average its summand over one argument,
        then over the other, add the two, and take the variance. The paper's rule for large samples
        rejects when $\sqrt{n}\,\hat{\Delta}/\sigma_0$ exceeds the upper point of the normal law.
      - results: [derivation]

  - title: Efficiency
    content:
      - results: [efficiency, table-1]

  - title: Critical values and power
    content:
      - >-
        For small samples the paper simulates upper points of the statistic from exponential
        lifetimes, and then the share of samples that the test rejects under three ageing families.
      - results: [table-2, table-3]

  - title: Examples with complete data
    content:
      - >-
        The text of Example 4 names Darwin's data on plant heights. We identify the values that it
        lists as the times of @citet{proschan1963} for one aircraft, in days. That identification,
        and our copy of Darwin's values, were not checked against the originals.
      - results: [example-1, example-2, example-3, example-4]

  - title: The test for censored data
    content:
      - results: [censored-data]
      - >-
        Since $\mu_k = k \int_0^\infty x^{k-1}\,\overline{F}(x)\,dx$, the first three moments can be
        estimated by sums under that curve. The paper takes
      - formula: '\psi = \sum_{j=1}^n S_{j-1} D_j, \qquad \Omega = 2 \sum_{j=1}^n Z_j\,S_{j-1} D_j, \qquad \Phi = 3 \sum_{j=1}^n Z_j^2\,S_{j-1} D_j .'
      - >-
        It prints each $S_{j-1}$ as a product with the spacing after it; we read the spacing as
        standing outside the product. The sums go into the measure with $r = 0$:
      - formula: '\hat{\Delta}^c = \frac{1}{\psi^3} \left( \psi\,\Omega - \frac{\Phi}{3} \right) .'
        number: "4.1"
      - results: [censored-forms, table-4, table-5]

  - title: Examples with censored data
    content:
      - results: [censored-example-1, censored-example-2]

errata:
  - place: Remark 1.1
    rests_on: [claim-1]
    requires: [Remark 1.1 with a bar over F/status = refuted]
    text: >-
      The remark should be deleted. The gamma distribution of shape 2 is ODL, but its hazard exceeds
      $1/\mu$ from half the mean life on.

  - place: (3.2) and (3.9)
    rests_on: [reading-other-divisor]
    requires: [table-2/reading = other-divisor, example-1/reading = other-divisor,
               example-2/reading = other-divisor, example-3/reading = other-divisor]
    text: >-
      The divisor $n(n-1)$ should be $n^2$, the number of terms in the double sum. Table 2 and the
      values in Examples 1 to 3 then stand as printed.

  - place: Theorem 3.1
    rests_on: [misprint-1]
    text: >-
      The statistic should be centred at $\delta(r)/\mu^{r+3}$, and not at $\delta(r)$.

  - place: (3.3)
    rests_on: [unexplained-general-variance]
    items: [general-variance]
    requires: [variance/verdict = reproduced]
    text: >-
      The variance holds for the exponential of mean 1. In general it involves the moments of the
      distribution, and a term for the division by the sample mean; the null variance (3.4) is not
      affected.

  - place: (3.6)
    rests_on: [misprint-2]
    requires: [influence/verdict = reproduced]
    text: >-
      The sum in (3.5) is $\mu_{r+2} X_1 + \mu X_1^{r+2} - (X_1^{r+3} + \mu_{r+3})/(r+3)$. It agrees
      with the printed form for the unit exponential, so (3.7) stands.

  - place: The normal rule after (3.10)
    rests_on: [misprint-5]
    text: >-
      The critical value should be the $(1-\alpha)$-quantile of the standard normal distribution,
      and not the $\alpha$-quantile.

  - place: Table 3
    rests_on: [reading-above-lower-point]
    items: [table-3]
    requires: [table-3/reading = above-lower-point]
    text: >-
      The powers should be replaced by our recomputed ones: for the LFR with $\theta = 2$ and $n =
      10$, read @{table-3/lfr, theta=2/n=10/corrected:2} for @{table-3/lfr, theta=2/n=10/printed}.
      The printed table is reproduced by counting the samples above the 5% point of the null
      distribution, in place of the 95% point.

  - place: Example 2
    rests_on: [misprint-3]
    text: >-
      For “by using (3.3)”, read “by using (3.10)”.

  - place: Example 4
    rests_on: [reading-darwin-differences, conclusion-example-4]
    items: [example-4]
    requires: [example-4/conclusion = changes]
    text: >-
      For the 16 values listed, the statistic with the divisor $n^2$ is @{example-4/corrected:3},
      and the exponential is not rejected (@{example-4/p}). The printed @{example-4/printed} is
      reproduced by Darwin's 15 differences in height, which the text names but does not list, and
      which are not lifetimes.

  - place: Table 4
    rests_on: [reading-spacing-inside-lagged-mean]
    items: [table-4]
    requires: [table-4/agreeing = table-4/legible]
    text: >-
      These are not the critical values of (4.1), and should not be used. The table is reproduced by
      a statistic in which the spacings stand inside the products, and the mean in the numerator
      weights each time by the Kaplan-Meier jump of the time before it.

  - place: Table 5
    rests_on: [reading-censored-by-alternative, power-bound-table-5]
    items: [table-5]
    requires: [table-5/agreeing = table-5/legible]
    text: >-
      These are not the powers of a 5% test, and should be withdrawn. The table is reproduced by the
      statistic that reproduces Table 4, if samples are counted above its 5% point and the censoring
      times too are drawn from the alternative.

  - place: Censored examples 1 and 2
    rests_on: [reading-lagged-jumps-plain-mean]
    items: [censored-example-1, censored-example-2]
    text: >-
      With the spacings outside the products, (4.1) gives @{censored-example-1/as_stated:3} and
      @{censored-example-2/as_stated:3}. The printed @{censored-example-1/printed} and
      @{censored-example-2/printed} are reproduced by weighting each time by the Kaplan-Meier jump
      of the time before it, and dividing by the cubed mean of all the times.

  - place: Censored examples 1 and 2, the reference
    rests_on: [misprint-4]
    text: >-
      For “Table 5”, which holds powers, read “Table 4”.

  - place: Censored example 1, the conclusion
    rests_on: [conclusion-censored-example-1]
    items: [censored-example-1]
    requires: [censored-example-1/conclusion = changes]
    text: >-
      The rejection of the exponential for the melanoma data rests on Table 4, and does not stand if
      the spacings are taken outside the products. Our form of the test for censored data gives
      @{censored-example-1/p}.
