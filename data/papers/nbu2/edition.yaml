format: 1
source: >-
  Our copy of the paper is text extracted by machine, so a single odd digit or symbol may be the
  fault of the copy.

comment:
  written_for: {measure: nbu2}
  ai_written: true

  in_short:
    rests_on: [reading-above-lower-point, null-limit]
    requires: [table-2.3/verdict = reproduced]
    text: >-
      The test is sound for complete data, but its power is overstated, and its formula for censored
      data needs two corrections.

  abstract:
    rests_on: [reading-above-lower-point, null-limit, ceiling, conclusion-example-4.2]
    requires: [Lemma 2.1/status = proved, variance/verdict = reproduced, table-2.3/verdict = reproduced,
               table-3.1/reading = full-sums, example-4.2/conclusion = changes]
    text: >-
      Kayid, Diab and Alzughaibi test the exponential against the class NBU(2), new better than used
      in the increasing concave order. For complete data the test is sound: its measure, null
      variance and critical values are right. The power table is wrong: it gives the exponential
      itself a power of @{null-power/greatest:2}. Two of the four efficiencies exceed what any test
      can reach. The statistic for censored data should tend to zero for exponential lifetimes but
      does not, and its table of critical values is reproduced by a different formula. The goldfish
      of Example 4.2 show clear ageing, where the paper finds none. To test complete data, divide
      the times by their mean, as the paper advises, and compute the statistic from two averages by
      the recipe below.

  setting:
    text: >-
      For a lifetime $X$ of mean 1, the paper's measure of ageing is $\Delta = E(Xe^{-X}) +
      (E(e^{-X}))^2 - E(e^{-X})$. It is zero for the exponential, and large values point to ageing.
      One of the paper's alternatives is the linear failure rate (LFR), whose hazard is $1 + \theta
      x$. Every test below is at the 5% level. Numbers of equations, tables and examples are the
      paper's.

  findings:
    - title: Table 2.4 overstates the power.
      rests_on: [reading-above-lower-point, null-power, power-bound-table-2.4]
      requires: [table-2.4/reading = above-lower-point]
      text: >-
        At $\theta = 1$ the Weibull and the gamma are the exponential, so their power must be 0.05.
        The table has @{null-power/least:2} to @{null-power/greatest:2}. All of it is reproduced if
        one counts the samples above the 5% point of the null distribution, in place of the 95%
        point.
      table:
        caption: The power with 10 complete lifetimes, at θ = 2.
        header: ['', LFR, Makeham, Weibull, Gamma]
        rows:
          - - Printed in Table 2.4
            - '@{table-2.4/lfr, theta=2/n=10/printed}'
            - '@{table-2.4/makeham, theta=2/n=10/printed}'
            - '@{table-2.4/weibull, theta=2/n=10/printed}'
            - '@{table-2.4/gamma, theta=2/n=10/printed}'
          - - Corrected
            - '@{table-2.4/lfr, theta=2/n=10/corrected:2}'
            - '@{table-2.4/makeham, theta=2/n=10/corrected:2}'
            - '@{table-2.4/weibull, theta=2/n=10/corrected:2}'
            - '@{table-2.4/gamma, theta=2/n=10/corrected:2}'

    - rests_on: [null-limit]
      requires: [null-limit/value < -0.1, null-limit/value > -0.15, null-limit/cured < 0.01,
                 null-limit/cured > -0.01]
      proposition: >-
        On unit exponential lifetimes with none censored, the paper's statistic for censored data
        tends to $-1/8$ and not to zero.
      proof: >-
        Let $Z_j$ be the ordered times, $D_j$ their spacings, $S_j$ the Kaplan-Meier estimate of
        survival just after $Z_j$, and $a_j = e^{-Z_j} D_j$. The statistic is $$\sum_{i,j}
        \sum_{k<j} a_i a_j S_{i-1} S_{j-1} D_k + \sum_j \sum_{k<j} a_j S_{k-1} D_k - \sum_{i,j}
        \sum_{k \le \ell} a_i a_j S_{k-1} D_k ,$$ where $\ell$ counts the times up to $Z_i + Z_j$,
        but is 0 once that sum reaches $Z_n$. The three terms should estimate integrals worth $1/4$,
        $1/2$ and $3/4$, and the last two do. The first has $S_{j-1}$ where it needs $S_{k-1}$, so
        it tends to $\int_0^\infty e^{-2t}\,dt \int_0^\infty x\,e^{-2x}\,dx = 1/8$.
      text: >-
        The remedy is to write $S_{k-1}$ there, and $\ell = n$ where the paper has $\ell = 0$. On
        @{null-limit/n} evenly spaced quantiles of the exponential, the statistic is
        @{null-limit/value:2} as printed and @{null-limit/cured:1} when so corrected.

    - title: Table 3.1 is reproduced by a different formula.
      rests_on: [reading-full-sums, rule-table-3.1, order, unexplained-example-4.4]
      requires: [null-limit/value < 0, table-3.1/reading = full-sums, table-3.1/legible = 57,
                 table-3.1/agreeing = 56,
                 table-3.1/45/0.99/verdict = contradicted, table-3.1/30/0.95/as_stated < 0.5,
                 example-4.3/verdict = contradicted,
                 example-4.3/full-sums-in-weeks/value > 0.0037865,
                 example-4.3/full-sums-in-weeks/value < 0.0037875, example-4.4/printed > 2]
      text: >-
        With unit exponential lifetimes and censoring times, the printed statistic has the 95% point
        @{table-3.1/30/0.95/as_stated:2} at $n = 30$, where the table has
        @{table-3.1/30/0.95/printed}. Of its @{table-3.1/legible} cells, @{table-3.1/agreeing} are
        reproduced if all three sums over $k$ run to $n$. The statistic then becomes $$B^2 Z_n + A m
        - A^2 m, \qquad A = \sum_j a_j, \quad B = \sum_j a_j S_{j-1}, \quad m = \sum_j S_{j-1} D_j
        ,$$ which does not estimate $\Delta$. The remaining cell, @{table-3.1/45/0.99/printed} at $n
        = 45$, is out of order in its row and may be a misprint. Other formulas fit the table too,
        so the table alone does not single this one out. In its favour, it gives
        @{example-4.3/full-sums-in-weeks/value:4} for our copy of the melanoma data, in weeks
        (the paper lists months) and with censored times first among ties, where Example 4.3
        prints @{example-4.3/printed}. The
        last digit differs, so we do not count that example as reproduced. Nor can we reproduce the
        @{example-4.4/printed} of Example 4.4: the printed statistic is always below 2, since each
        of its two positive terms is below $\int_0^\infty x\,e^{-x}\,dx = 1$.

    - title: The goldfish of Example 4.2 do age.
      rests_on: [conclusion-example-4.2]
      requires: [example-4.2/conclusion = changes, example-4.2/reading = slipped-decimal]
      text: >-
        The paper prints @{example-4.2/printed} and accepts the exponential. Its own formula gives
        @{example-4.2/as_stated:4}, which is ten times as much, and well above its critical value of
        @{table-2.3/10/0.95/printed}.

    - title: Two efficiencies are above the limit for any test.
      rests_on: [ceiling, inherited-table-2.2]
      requires: [ceiling/cells = 2,
                 table-2.2/Hendi et al. (1999)/weibull/implied > test/weibull/ceiling_scale_known,
                 table-2.2/Hendi et al. (1999)/gamma/implied > test/gamma/ceiling_scale_known]
      text: >-
        No Pitman efficiency can exceed the root of the Fisher information. Table 2.1 gives
        @{table-2.1/this test/weibull/printed} for the Weibull and
        @{table-2.1/this test/gamma/printed} for the gamma, where the limits are
        @{test/weibull/ceiling_scale_known:3} and @{test/gamma/ceiling_scale_known:3} even if the
        scale is known. The right values are @{table-2.1/this test/weibull/corrected:3} and
        @{table-2.1/this test/gamma/corrected:3}, and the ratios in Table 2.2 change with them. As
        printed, the two tables imply efficiencies of
        @{table-2.2/Hendi et al. (1999)/weibull/implied:3} and
        @{table-2.2/Hendi et al. (1999)/gamma/implied:3} for the test of @citet{hendi1999}, which
        are above the same limits.

  what_holds:
    title: What the paper gets right.
    requires: [Lemma 2.1/status = proved, variance/verdict = reproduced, table-2.3/verdict = reproduced,
               table-2.1/this test/lfr/verdict = reproduced,
               table-2.1/this test/makeham/verdict = reproduced, example-4.1/conclusion = stands,
               example-4.3/conclusion = stands]
    text: >-
      The measure follows from the class as Lemma 2.1 says. The null variance, Table 2.3 and the LFR
      and Makeham efficiencies are correct, and the calibrated test makes the same decisions as the
      paper in Examples 4.1 and 4.3. The test is a good one: in large samples it needs
      @{test/weibull/units:3} units to match 100 under the best scale-free test against the Weibull,
      and @{test/gamma/units:3} against the gamma. Against the LFR it needs @{test/lfr/units:3}.

  recipe:
    requires: [table-2.3/verdict = reproduced]
    text: >-
      The test can be used with @{test/rejects_from} or more lifetimes: from that size on, it
      rejects equal lifetimes, the most regular sample possible.
    steps:
      - Divide each of the $n$ lifetimes $x_i$ by their mean, to get $y_i$.
      - >-
        Let $a$ and $b$ be the means of $e^{-y_i}$ and $y_i\,e^{-y_i}$, and compute $T_n = b + a^2 -
        a$.
      - >-
        Conclude that the units age if $T_n$ is above the 95% point. Those of Table 2.3 tend to be a
        little higher, mainly because its statistic is $n/(n-1)$ times ours.

  calculation:
    example: example-4.2
    terms:
      a: {formula: exp(-y), heading: 'e^{-y}'}
      b: {formula: y*exp(-y), heading: 'y\,e^{-y}'}
    statistic: b + a**2 - a

  example:
    title: A worked example.
    requires: [example-4.2/corrected > table-2.3/10/0.95/corrected]
    text: >-
      The ten goldfish of Example 4.2, set out below, lived for @{calculation/mean:4} weeks on
      average. They give $a = @{calculation/a:4}$ and $b = @{calculation/b:4}$, so $T_{10} =
      @{calculation/statistic:3}$. That is above the 95% point, @{table-2.3/10/0.95/corrected:3}, so
      a constant hazard is rejected (@{example-4.2/p}, by simulation of $T_{10}$).

  limits:
    text: >-
      The authors have not been asked to reply. Where we show that a printed number is reproduced by
      some formula, we do not claim that the authors used it. We had to assume a censoring law for
      Table 3.1, and how the censored times of Examples 4.3 and 4.4 were scaled.

      The data in this report are those of @citet{proschan1963, keating1990} on aircraft,
      @citet{grubbs1971} on customer arrivals, @citet{lawless1982} on insulation, @citet{kochar1985}
      on goldfish, @citet{abouammoh1994, kotz1983} on leukaemia, @citet{susarla1978} on melanoma,
      @citet{mahmoud2005} on liver cancer and @citet{pena2002} on lung cancer, all taken from later
      listings.

  works: [kayid2010]

sections:
  - title: The question and the class
    content:
      - >-
        Replacing a working unit can pay only if a new one is in some sense better. The classes of
        ageing differ in that sense. Let a lifetime $X$ have the survival function $\overline{F}$.
        It is NBU (new better than used) if a new unit is the more likely to last any further time,
        and NBUE if a new unit has the longer mean life ahead of it.
      - >-
        The paper studies a class between these two. A lifetime is NBU(2), or new better than used
        in the increasing concave order, if over any horizon $y$ a new unit can expect to work at
        least as long as one of any age $t$:
      - formula: '\int_0^y \overline{F}(x+t)\,dx \le \overline{F}(t) \int_0^y \overline{F}(x)\,dx \quad \text{for all } y, t > 0 .'
        number: "1.1"
      - results: [class]
      - theorem: The inclusions
        formula: '\text{NBU} \subset \text{NBU(2)} \subset \text{NBUE} .'
        number: "1.2"
        claims: [NBU within NBU(2), NBU(2) within NBUE]

  - title: A measure of departure
    content:
      - >-
        The approach is that of a goodness-of-fit test: the null hypothesis is one fully known law,
        the unit exponential $F_0$, and the gap in (1.1) is averaged under that law.
      - theorem: Lemma 2.1
        text: "For an NBU(2) lifetime, this measure is not negative:"
        formula: '\Delta_F = E(X e^{-X}) + \left( E(e^{-X}) \right)^2 - E(e^{-X}) .'
        number: "2.1"
        claims: [The step from (1.1) to (2.1)]
      - The paper reaches the same result by its (2.2) to (2.4).

  - title: The test for complete data
    content:
      - >-
        For a sample $X_1, \ldots, X_n$, the paper first replaces each expectation in (2.1) by an
        average, and then writes the statistic as the double sum
      - formula: '\hat{\Delta}_F = \frac{1}{n(n-1)} \sum_{i=1}^n \sum_{j=1}^n \left( X_i e^{-X_i} + e^{-X_i-X_j} - e^{-X_i} \right) .'
      - >-
        The sum has $n^2$ terms, so the second form is $n/(n-1)$ times the first. Large values point
        to ageing. Both forms take the mean life to be 1. If it is unknown, the paper says to divide
        each time by the sample mean first.
      - results: [scale-free]
      - theorem: The normal limit in section 2.1
        text: >-
          The difference $\hat{\Delta}_F - \Delta_F$, times $\sqrt{n}$, tends to a normal law with
          the mean zero, whether the mean life is known or estimated. For the exponential its
          variance is that of $X e^{-X} - 1/4$, which is
        formula: '\sigma_0^2 = \frac{5}{432} .'
        results: [first-projection, second-projection, influence, variance]
      - >-
        The paper's rule for large samples rejects when $\sqrt{n}\,\hat{\Delta}_F/\sigma_0$ exceeds
        the upper point of the normal law.
      - results: [derivation]

  - title: Efficiency
    content:
      - results: [efficiency, table-2.1]
      - >-
        The paper then divides its efficiencies by those of two earlier tests: that of
        @citet{hendi1999} for the same class, and that of @citet{hollander1975} for NBUE.
      - results: [table-2.2]

  - title: Critical values and power
    content:
      - >-
        For small samples the paper simulates upper points of the statistic, and then the share of
        samples that the test rejects under four families. At $\theta = 1$ the Weibull and the gamma
        are the exponential itself.
      - results: [table-2.3, table-2.4]

  - title: The test for censored data
    content:
      - results: [censored-data]
      - With $v(y) = \int_0^y \overline{F}(u)\,du$, the paper writes the measure as
      - formula: '\Delta_F = \int_0^\infty \int_0^\infty e^{-x-t}\,v(x)\,\overline{F}(t)\,dx\,dt + \int_0^\infty e^{-x}\,v(x)\,dx - \int_0^\infty \int_0^\infty e^{-x-t}\,v(x+t)\,dx\,dt ,'
      - >-
        and replaces each by a sum over the ordered times. With the weights $a_j = e^{-Z_j} D_j$,
        the statistic as stated is
      - formula: '\hat{\Delta}_F^c = \sum_{i=1}^n \sum_{j=1}^n \sum_{k=1}^{j-1} a_i a_j S_{i-1} S_{j-1} D_k + \sum_{j=1}^n \sum_{k=1}^{j-1} a_j S_{k-1} D_k - \sum_{i=1}^n \sum_{j=1}^n \sum_{k=1}^{\ell} a_i a_j S_{k-1} D_k .'
      - >-
        Here $\ell$ counts the times up to $Z_i + Z_j$, and is 0 once that sum reaches the largest
        time. To estimate the integrals, the first sum needs $S_{k-1}$ for $S_{j-1}$, and $\ell$
        must be $n$ there.
      - results: [censored-forms, table-3.1]

  - title: Examples
    content:
      - results: [example-4.1, example-4.2, example-4.3, example-4.4]

errata:
  - place: Section 1
    rests_on: [misprint-1]
    text: >-
      The introduction gives 10,000 replications for Table 3.1, and section 3 gives 5,000. The two
      should agree.

  - place: Section 2.1, the estimate of (2.1)
    rests_on: [misprint-2]
    requires: [table-2.3/verdict = reproduced]
    text: >-
      The two expressions are not equal: the second is $n/(n-1)$ times the first. Table 2.3 is for
      the second.

  - place: Section 2.2, Makeham's family
    rests_on: [unexplained-makeham-survival]
    items: [makeham-survival]
    text: >-
      The last constant in the exponent should be $-1$, and not $+1$, so that the survival function
      is 1 at age 0.

  - place: Table 2.1
    rests_on: [ceiling, unexplained-table-2.1]
    items: [table-2.1]
    requires: [ceiling/cells = 2]
    text: >-
      For the Weibull, read @{table-2.1/this test/weibull/corrected:3} for
      @{table-2.1/this test/weibull/printed}; for the gamma, read
      @{table-2.1/this test/gamma/corrected:3} for @{table-2.1/this test/gamma/printed}.

  - place: Table 2.2
    rests_on: [inherited-table-2.2]
    items: [table-2.2]
    requires: [table-2.2/Hendi et al. (1999)/weibull/implied > test/weibull/ceiling_scale_known,
               table-2.2/Hendi et al. (1999)/gamma/implied > test/gamma/ceiling_scale_known]
    text: >-
      Relative to the test of Hollander and Proschan, which we take to be the total time on test,
      the Weibull and gamma ratios should read
      @{table-2.2/Hollander and Proschan (1975)/weibull/corrected:3} and
      @{table-2.2/Hollander and Proschan (1975)/gamma/corrected:3}. Those relative to the test of
      Hendi et al. imply impossible efficiencies for it, and should be recomputed.

  - place: Table 2.4
    rests_on: [reading-above-lower-point]
    items: [table-2.4]
    requires: [table-2.4/reading = above-lower-point]
    text: >-
      The powers should be replaced by our recomputed ones: for the LFR with $\theta = 1$ and $n =
      10$, read @{table-2.4/lfr, theta=1/n=10/corrected:2} for
      @{table-2.4/lfr, theta=1/n=10/printed}. The printed table is reproduced by counting the
      samples above the 5% point of the null distribution, in place of the 95% point.

  - place: Section 3, the statistic
    rests_on: [null-limit]
    requires: [null-limit/cured < 0.01, null-limit/cured > -0.01]
    text: >-
      In the first term, the second product should run to $k-1$, and not to $j-1$. In the definition
      of $\ell$, the value 0 should be $n$.

  - place: Table 3.1
    rests_on: [reading-full-sums]
    items: [table-3.1]
    requires: [table-3.1/legible = 57, table-3.1/agreeing = 56]
    text: >-
      These are not the critical values of the statistic of section 3, and should not be used. All
      but one are reproduced by running its three sums over $k$ to $n$, although other formulas fit
      the table too.

  - place: Table 3.1, n = 45
    rests_on: [order]
    items: [table-3.1]
    requires: [order/rows = 1, table-3.1/45/0.99/printed < table-3.1/45/0.98/printed]
    text: >-
      The 99% point, @{table-3.1/45/0.99/printed}, is below the 98% point, and appears to be a
      misprint in the paper or in our copy.

  - place: Examples 4.1 and 4.2
    rests_on: [misprint-3]
    text: >-
      For “Table 2.4”, which holds powers, read “Table 2.3”.

  - place: Example 4.1
    rests_on: [reading-without-misprint]
    items: [example-4.1]
    requires: [example-4.1/conclusion = stands]
    text: >-
      In the ordered list, read 1599 for 15999. The printed statistic and the conclusion then stand.

  - place: Example 4.2
    rests_on: [reading-slipped-decimal, conclusion-example-4.2]
    items: [example-4.2]
    requires: [example-4.2/conclusion = changes, example-4.2/as_stated > table-2.3/10/0.95/printed]
    text: >-
      For @{example-4.2/printed}, read @{example-4.2/as_stated:4}. That is above the critical value,
      so the exponential is rejected (@{example-4.2/p}).

  - place: Example 4.3, the list
    rests_on: [count-example-4.3]
    items: [example-4.3]
    text: >-
      The text gives @{count-example-4.3/stated} patients, but the lists hold
      @{count-example-4.3/listed} times. The censored time 37 should appear once.

  - place: Examples 4.3 and 4.4
    rests_on: [unexplained-example-4.3, unexplained-example-4.4]
    items: [example-4.3, example-4.4]
    text: >-
      We could not reproduce @{example-4.3/printed} or @{example-4.4/printed}. On times divided by
      their mean, the formula as printed gives @{example-4.3/as_stated:3} and
      @{example-4.4/as_stated:3}; both examples should be recomputed with the corrected statistic.
