format: 1
source: >-
  Our copy of the paper is text extracted by machine, so a single odd digit or symbol may be the
  fault of the copy.

comment:
  written_for: {measure: nrbul, parameters: {s: 0.4}}
  ai_written: true

  in_short:
    rests_on: [class, sign, claim-2, claim-3]
    requires: [class/holds = no rising hazard, test/answer = no]
    text: >-
      This is no test for wear-out: the class holds no rising hazard, and neither of its closure
      theorems is true.

  abstract:
    rests_on: [class, sign, claim-2, claim-3, unit, ceiling, censored-form]
    requires: [class/holds = no rising hazard, class/holds_falling_hazards = yes, test/answer = no,
               Theorem 3.1/status = proved,
               table-6.1/verdict = reproduced, falling-hazard/power_1000 > 0.9]
    text: >-
      Mahmoud, Hassan and Gadallah introduce the class NRBUL (new renewal better than used in
      Laplace transform order), and a test of the exponential against it. Their moment inequality is
      true, and their critical values for complete data are right for lifetimes of mean 1. But the
      class describes units that improve with age. It holds every falling hazard with a finite mean
      and no rising one, so the test is not one for wear-out. The class is closed under neither sums
      nor mixtures, contrary to the paper's two theorems. The statistic depends on the unit of time,
      its printed efficiencies exceed what any test can reach, and its numbers for censored data do
      not estimate the measure. On times divided by their mean it is a valid test for a falling
      hazard, given a large sample. For wear-out, use another test.

  setting:
    text: >-
      Let a lifetime have the survival function $\overline{F}$ and the mean $\mu$, and put
      $\overline{W}(t) = \mu^{-1} \int_t^\infty \overline{F}(u)\,du$. The paper calls it NRBUL if,
      for positive $t$ and $s$, $$\int_0^\infty e^{-sx}\,\overline{F}(x+t)\,dx \le \overline{W}(t)
      \int_0^\infty e^{-sx}\,\overline{F}(x)\,dx .$$ It rejects the exponential for large values of
      a statistic with $s = 0.4$. It assesses that test against the Weibull, Makeham and linear
      failure rate (LFR) families, the last with the hazard $1 + \theta x$. Every test below is at
      the 5% level. Numbers of equations, tables and examples are the paper's.

  findings:
    - rests_on: [class, sign]
      requires: [class/holds = no rising hazard, class/holds_falling_hazards = yes,
                 sign/upper_lfr < 0.01, sign/lower_lfr < 0.01]
      proposition: >-
        Every distribution whose mean residual life is finite and never falls is NRBUL. An NRBUL
        distribution whose hazard never falls is exponential.
      proof: >-
        Let $Y$ have the survival function $\overline{W}$, and so the density $\overline{F}/\mu$.
        The definition says that $E(e^{-s(Y-t)} \mid Y > t) \le E(e^{-sY})$. The hazard of $Y$ is
        the reciprocal of the mean residual life. If that never falls, $Y - t$ given $Y > t$ is
        stochastically larger than $Y$, and the inequality follows. For the second claim, multiply
        the definition by $s$ and let $s$ grow. This gives $\overline{F}(t) \le \overline{W}(t)$, so
        the mean residual life is never below $\mu$. If the hazard never falls, it is never above
        $\mu$ either, and only the exponential has a constant mean residual life.
      text: >-
        The paper gives no ranges for its three families. Their usual members, with rising hazards,
        lie outside the class, and move the statistic away from the side that rejects. Take the
        statistic of the times divided by their mean, as we do for every power here. With @{sign/n}
        lifetimes from the LFR with $\theta = @{sign/theta}$, its power is below 0.01, whichever
        tail rejects.

    - rests_on: [claim-2, claim-3]
      requires: [Theorem 2.1/status = refuted, Theorem 2.2/status = refuted]
      proposition: A sum of independent NRBUL lifetimes need not be NRBUL, contrary to Theorem 2.1.
      proof: >-
        The exponential is NRBUL. The sum of two unit exponentials has the rising hazard $x/(1+x)$,
        so it is not.
      text: >-
        Theorem 2.2, on mixtures, is false too; its longer counterexample, which we checked
        numerically, is in the rebuilt paper.

    - title: The statistic depends on the unit of time.
      rests_on: [unit]
      requires: [unit/least_size < 0.001]
      text: >-
        Table 6.1 holds only for a mean life of 1. With $n = @{unit/n}$ and the critical value for
        that mean, the test rejects @{unit/greatest_size:2%} of exponential samples if the mean life
        is @{unit/greatest_mean}, and almost none if it is @{unit/least_mean}.

    - title: The printed efficiencies are above the limit for any test.
      rests_on: [ceiling, reading-missing-s-cubed, trend-table-5.1-s, rivals-table-5.1]
      requires: [table-5.1/this test/lfr/verdict = explained, rivals-table-5.1/behind = 5,
                 trend-table-5.1-s/first_lfr < trend-table-5.1-s/last_lfr]
      text: >-
        No Pitman efficiency can exceed the root of the Fisher information. The variance (4.5) lacks
        a factor $1/s^6$, so each efficiency is too large by $1/s^3$. Once corrected, the test leads
        in only one of the table's six comparisons, and there only once the rival's value is
        corrected too. The same factor makes the paper's efficiencies fall as $s$ grows, whereas the
        corrected ones rise: against the LFR the efficiency is $\sqrt{2(1+2s)/(7+5s)}$.
      table:
        caption: Pitman efficiency.
        header: ['', LFR, Makeham, Weibull]
        rows:
          - - Printed in Table 5.1
            - '@{table-5.1/this test/lfr/printed}'
            - '@{table-5.1/this test/makeham/printed}'
            - '@{table-5.1/this test/weibull/printed}'
          - - Corrected
            - '@{table-5.1/this test/lfr/corrected:3}'
            - '@{table-5.1/this test/makeham/corrected:2}'
            - '@{table-5.1/this test/weibull/corrected:3}'
          - - Limit for any test, even with the scale known
            - '@{test/lfr/ceiling_scale_known:3}'
            - '@{test/makeham/ceiling_scale_known:3}'
            - '@{test/weibull/ceiling_scale_known:3}'

    - title: The numbers for censored data do not estimate the measure.
      rests_on: [censored-form, lagged-jumps, conclusion-example-8.1]
      requires: [example-8.1/conclusion = changes, example-8.1/verdict = reproduced]
      text: >-
        Formula (8.1) can be read in two ways. The paper's numbers are reproduced with the times and
        the spacings between them inside the products, where they are raised to high powers. That is
        why the 95% point in Table 8.1 grows to @{censored-form/last_point:2} at $n =
        @{censored-form/last_n}$, when it should shrink to zero. The formula also weights each time
        by the Kaplan-Meier jump of the time before it. Example 8.1 rejects the exponential with a
        value of @{example-8.1/printed}, but our test for censored data, @{example-8.1/test}, gives
        @{example-8.1/p}.

    - title: The data of Example 7.1 are not exponential.
      requires: [example-7.1/conclusion = stands, example-7.1/p > 0.05,
                 example-7.1/default_verdict = wear-out, example-7.1/variation < 0.5]
      text: >-
        The paper concludes that they are, because its test does not reject, and we agree that it
        does not (@{example-7.1/p}). But this test cannot detect wear-out, which these data show
        clearly. Their coefficient of variation is @{example-7.1/variation:2}, where the exponential
        has 1, and our default test rejects a constant hazard.

  what_holds:
    title: What the paper gets right.
    requires: [Theorem 3.1/status = proved, Corollary 3.2/status = proved, table-6.1/verdict = reproduced,
               example-7.1/conclusion = stands, example-7.2/conclusion = stands,
               example-7.3/conclusion = stands]
    text: >-
      Theorem 3.1 and its corollary hold, Table 6.1 follows from the statistic as stated, and the
      calibrated test agrees with the paper in finding no falling hazard in Examples 7.1 to 7.3.
      Against the class itself, rejecting for large values is right, and the corrected Weibull and
      Makeham efficiencies apply to those members whose hazards fall. For the Weibull of shape
      @{falling-hazard/shape}, whose hazard falls, the recipe below has the power
      @{falling-hazard/power_30:2} with 30 lifetimes, @{falling-hazard/power_100:2} with 100 and
      @{falling-hazard/power_1000:2} with 1,000.

  recipe:
    rests_on: [least-size]
    requires: [test/answer = no, test/rejects_equal_lifetimes = no,
               test/weibull/other_tail_power_at_least_n > 0.05, test/weibull/other_tail_power < 0.01]
    text: >-
      This recipe tests for a falling hazard. Its lower tail is no reliable test for wear-out: it
      does not reject even @{least-size/largest_tried} equal lifetimes, the most regular sample
      possible. We advise at least 25 lifetimes, the least size in Table 6.1, because in much smaller
      samples wear-out passes the upper point too. Against the Weibull of shape @{test/theta}, the
      rejection rate is
      @{test/weibull/other_tail_power_at_least_n:2} with @{test/least_n} lifetimes, and below 0.01
      with @{test/n}.
    steps:
      - Divide each of the $n$ lifetimes $x_i$ by their mean, to get $y_i$.
      - Let $m_2$, $m_3$ and $a$ be the means of $y_i^2$, $y_i^3$ and $e^{-0.4 y_i}$.
      - Compute $T_n = 2.5\,m_3\,(1-a) - 7.5\,m_2 + 93.75\,a - 56.25$.
      - Conclude that the units improve with age if $T_n$ is above the 95% point.
    table:
      caption: Critical values of $T_n$.
      header: [$n$, '25', '27', '30', '40', '50', '70', '90']
      rows:
        - - 95% point
          - '@{table-6.1/25/0.95/corrected:2}'
          - '@{table-6.1/27/0.95/corrected:2}'
          - '@{table-6.1/30/0.95/corrected:2}'
          - '@{table-6.1/40/0.95/corrected:2}'
          - '@{table-6.1/50/0.95/corrected:2}'
          - '@{table-6.1/70/0.95/corrected:2}'
          - '@{table-6.1/90/0.95/corrected:2}'

  calculation:
    example: example-7.2
    terms:
      m2: {formula: y**2, heading: y^2}
      m3: {formula: y**3, heading: y^3}
      a: {formula: exp(-0.4*y), heading: 'e^{-0.4y}'}
    statistic: 2.5*m3*(1 - a) - 7.5*m2 + 93.75*a - 56.25

  example:
    title: A worked example.
    requires: [example-7.2/corrected < table-6.1/27/0.95/corrected]
    text: >-
      The 27 times between failures in Example 7.2, set out below, have the mean
      @{calculation/mean:4} hours. They give $m_2 = @{calculation/m2:5}$, $m_3 =
      @{calculation/m3:5}$ and $a = @{calculation/a:5}$, so $T_{27} = @{calculation/statistic:2}$.
      That is below the 95% point, @{table-6.1/27/0.95/corrected:2}, so a constant hazard is not
      rejected (@{example-7.2/p}, by simulation of $T_{27}$).

  limits:
    text: >-
      The authors have not been asked to reply. Where we show that a printed number is reproduced by
      some formula, we do not claim that the authors used it. The definition gives no range for $t$
      and $s$, and we take all positive values. We had to assume a censoring law for Table 8.1. The
      paper does not list the data of Examples 7.3, 8.2 and 8.3, so we took them from other sources;
      those of Example 8.2 are our reconstruction.

      The data in this report are those of @citet{proschan1963, keating1990} on aircraft,
      @citet{grubbs1971} on customer arrivals, @citet{lawless1982} on insulation, @citet{kochar1985}
      on goldfish, @citet{abouammoh1994, kotz1983} on leukaemia, @citet{susarla1978} on melanoma,
      @citet{mahmoud2005} on liver cancer and @citet{pena2002} on lung cancer, all taken from later
      listings.

  works: [mahmoud2018, hollander1972, mahmoud2002]

sections:
  - title: The question and the class
    content:
      - >-
        The paper introduces a class of lifetimes, studies its properties, and builds a test of the
        exponential against it. Let a lifetime $X$ have the survival function $\overline{F}$, the
        mean $\mu$ and the moments $\mu_k = E(X^k)$. If a unit is replaced each time it fails, then
        in the long run the life left in the unit at work has the equilibrium survival function
      - formula: '\overline{W}(t) = \frac{1}{\mu} \int_t^\infty \overline{F}(u)\,du .'
      - >-
        The starting point is the class NRBU (new renewal better than used) of
        @citet{abouammoh2000}, for which the paper's Definition 1.1 is $\overline{F}(x+t) \le
        \overline{W}(t)\,\overline{F}(x)$. Discounting $x$ at the rate $s$ and integrating gives the
        new class, NRBUL (NRBU in the Laplace transform order):
      - formula: '\int_0^\infty e^{-sx}\,\overline{F}(x+t)\,dx \le \overline{W}(t) \int_0^\infty e^{-sx}\,\overline{F}(x)\,dx .'
        number: "1.1"
      - results: [class]
      - >-
        Definitions 1.2 to 1.4 recall three related classes, which the paper does not use again.
        With $\mu_W$ the mean of $\overline{W}$, a lifetime is RNBU if $\overline{W}(x+t) \le
        \overline{W}(x)\,\overline{W}(t)$, NRBUE if $\int_x^\infty \overline{F}(u)\,du \le
        \mu_W\,\overline{F}(x)$, and HNRBUE if $\int_x^\infty \overline{W}(u)\,du \le
        \mu_W\,e^{-x/\mu_W}$.
      - >-
        As the paper defines them, NRBU and NRBUE hold only exponentials. The two sides of
        Definition 1.1 have the same integral over $x$, namely $\mu\,\overline{W}(t)$, so they are
        equal, and letting $x$ fall to 0 gives $\overline{F} = \overline{W}$. The two sides of the
        condition for NRBUE both integrate to $\mu\,\mu_W$, if that is finite, so the mean residual
        life is constant. These facts may well be known.
      - theorem: Strictly larger than NRBU
        text: Every NRBU lifetime is NRBUL, and some NRBUL lifetimes are not NRBU.

  - title: Sums and mixtures
    content:
      - theorem: Theorem 2.1
        text: The sum of two independent NRBUL lifetimes is NRBUL.
      - >-
        The paper's argument conditions on the second lifetime and applies (1.1) to the first. It
        writes $\overline{W}$ both for the equilibrium law of that part and for that of the sum.
      - theorem: Theorem 2.2
        text: A mixture of NRBUL lifetimes is NRBUL.
      - >-
        For a part that is not exponential, we checked membership of NRBUL numerically, and did not
        prove it.
      - >-
        The paper's argument applies (1.1) to each component. It then bounds the mean of a product
        by the product of the means, citing Chebyshev's inequality, which asks that the two factors
        move in opposite directions from component to component.

  - title: A moment inequality
    content:
      - theorem: Theorem 3.1
        text: Write $\gamma(s) = E(e^{-sX})$. For each whole number $r \ge 0$, an NRBUL lifetime satisfies
        formula: '\frac{\mu_{r+2}\,(1-\gamma(s))}{s\mu\,(r+1)(r+2)} \ge \frac{(-1)^{r+1}\,r!\,(1-\gamma(s))}{s^{r+2}} + \frac{r!}{s^{r+1}} \sum_{k=0}^r \frac{(-1)^k\,s^{r-k}\,\mu_{r-k+1}}{(r-k+1)!} .'
        number: "3.1"
      - >-
        The computer algebra behind that proof covers $r \le 4$. For every $r$, the larger side of
        the integral, which is the paper's (3.2), is the product of
      - formula: '\int_0^\infty e^{-sx}\,\overline{F}(x)\,dx = \frac{1-\gamma(s)}{s} \qquad \text{and} \qquad \int_0^\infty t^r\,\overline{W}(t)\,dt = \frac{\mu_{r+2}}{\mu\,(r+1)(r+2)} .'
      - >-
        On the smaller side, put $u = x + t$, which gives the integral of $\overline{F}(u)$ times
      - formula: '\int_0^u t^r e^{-s(u-t)}\,dt = \frac{(-1)^{r+1}\,r!\,e^{-su}}{s^{r+1}} + r! \sum_{k=0}^r \frac{(-1)^k\,u^{r-k}}{s^{k+1}\,(r-k)!} .'
      - >-
        Since $\int_0^\infty u^j\,\overline{F}(u)\,du = \mu_{j+1}/(j+1)$, that integral is the right
        side of (3.1), which proves the theorem for every $r$. The paper quotes this step from
        @citet{diab2009}.
      - theorem: Corollary 3.2
        text: The case $r = 1$ is
        formula: '\frac{\mu_3\,(1-\gamma(s))}{s} \ge \frac{6\mu}{s^3} \left( 1 - \gamma(s) + \frac{s^2\mu_2}{2} - s\mu \right) .'
        claims: [The step from (3.2) to (4.1)]

  - title: The test for complete data
    content:
      - "The measure of departure is the slack in the corollary, which is zero for every exponential:"
      - formula: '\delta = \frac{s^2\mu_3 - 6\mu - 3s^2\mu\,\mu_2 + 6s\mu^2 + \gamma(s)\,(6\mu - s^2\mu_3)}{s^3} .'
        number: "4.1"
      - For a sample $X_1, \ldots, X_n$, averages take the place of expectations. The statistic as stated is
      - formula: '\hat{\delta}_n = \frac{1}{n^2 s^3} \sum_{i=1}^n \sum_{j=1}^n \left[ s^2 X_i^3 - 6X_i - 3s^2 X_i X_j^2 + 6s X_i X_j + (6X_i - s^2 X_i^3)\,e^{-sX_j} \right] .'
        number: "4.2"
      - The paper takes $s = 0.4$, uses the times in their own unit, and rejects for large values.
      - results: [scale-free]
      - theorem: Theorem 4.1
        text: >-
          The difference $\hat{\delta}_n - \delta$, times $\sqrt{n}$, tends to a normal law with the
          mean zero. For the unit exponential its variance is
        formula: '\sigma_0^2 = \frac{72\,s^8\,(7+5s)}{(1+s)^4\,(1+2s)} .'
        number: "4.5"
        results: [first-projection, second-projection, influence, general-variance, variance]
      - >-
        The proof treats the double sum as a U-statistic: average the term in square brackets over
        one argument, then over the other, add the two, and take the variance. The sum (4.3) is
        right for the unit exponential. But that term leaves out the factor $1/s^3$ of (4.2), so its
        variance, in (4.4) and (4.5), lacks a factor $1/s^6$.
      - results: [derivation]

  - title: Efficiency
    content:
      - results: [efficiency]
      - The paper sets its efficiencies beside those of two other tests, and plots them against $s$.
      - results: [table-5.1]

  - title: Critical values
    content:
      - The paper simulates lower and upper points of the statistic.
      - results: [table-6.1]

  - title: Examples with complete data
    content:
      - results: [example-7.1, example-7.2, example-7.3]

  - title: The test for censored data
    content:
      - results: [censored-data]
      - The paper estimates the first three moments and the Laplace transform by
      - formula: '\Omega = \sum_{k=1}^n \prod_{m=1}^{k-1} C_m^{d_m} D_k, \qquad \Theta = 2 \sum_{k=1}^n \prod_{m=1}^{k-1} Z_k\,C_m^{d_m} D_k, \qquad \Phi = 3 \sum_{k=1}^n \prod_{m=1}^{k-1} Z_k^2\,C_m^{d_m} D_k ,'
      - formula: '\Lambda = \sum_{k=1}^n e^{-s Z_k} (S_{k-2} - S_{k-1}) .'
      - >-
        $Z_k$ and $D_k$ stand after the product sign. Read inside it, which reproduces the paper's
        numbers, they are raised to the power $k - 1$. Outside the product they would give sums
        under the Kaplan-Meier curve. The statistic as stated is
      - formula: '\hat{\delta}_n^c = \frac{s^2\Phi - 6\Omega - 3s^2\Omega\,\Theta + 6s\Omega^2 + (6\Omega - s^2\Phi)\,\Lambda}{s^3} .'
        number: "8.1"
      - results: [censored-forms, table-8.1]

  - title: Examples with censored data
    content:
      - results: [example-8.1, example-8.2, example-8.3]

errata:
  - place: Theorem 2.1
    rests_on: [claim-2]
    requires: [Theorem 2.1/status = refuted]
    text: >-
      The theorem should be withdrawn. The exponential is NRBUL, but the sum of two independent unit
      exponentials is not.

  - place: Theorem 2.2
    rests_on: [claim-3]
    requires: [Theorem 2.2/status = refuted]
    text: >-
      The theorem should be withdrawn. A mixture of two NRBUL distributions need not be NRBUL, as
      our counterexample shows.

  - place: (4.2) and (8.1)
    rests_on: [unit]
    text: >-
      The times should be divided by their mean before the statistic is computed. As printed, its
      value and the size of the test change with the unit of time.

  - place: (4.4)
    rests_on: [unexplained-general-variance]
    items: [general-variance]
    requires: [influence/verdict = reproduced]
    text: >-
      The function in (4.3) is that of the unit exponential. In general it involves the moments and
      the Laplace transform of the distribution, and it needs the factor $1/s^3$ of (4.2) before its
      variance is taken.

  - place: (4.5) and Table 5.1
    rests_on: [reading-missing-s-cubed]
    items: [variance, table-5.1]
    text: >-
      The null variance lacks a factor $1/s^6$. With it, the efficiencies of the test should read
      @{table-5.1/this test/lfr/corrected:3} (LFR), @{table-5.1/this test/makeham/corrected:2}
      (Makeham) and @{table-5.1/this test/weibull/corrected:3} (Weibull).

  - place: Section 5, the alternatives
    rests_on: [sign]
    requires: [class/holds = no rising hazard]
    text: >-
      The usual members of the three families have rising hazards, so they lie outside the class and
      lower the statistic. The efficiencies describe the paper's test only for members with falling
      hazards.

  - place: Section 5, the LFR slope
    rests_on: [reading-one-power-of-s-lost]
    items: [lfr-slope]
    text: >-
      The printed slope is reproduced by writing $s$ for $s^2$ in the term that multiplies the
      Laplace transform. Table 5.1 does not carry this slip.

  - place: Section 5, the Weibull slope
    rests_on: [reading-sign-of-mean-slope]
    items: [weibull-slope]
    text: >-
      The printed slope is reproduced by reversing the sign of the derivative of the mean in two
      terms. Table 5.1 does not carry this slip either.

  - place: Table 5.1, the row of [8]
    rests_on: [reading-another-test]
    items: [table-5.1]
    text: >-
      The values quoted are those of the total time on test. For the NBU test of Hollander and
      Proschan (1972), read @{table-5.1/Hollander and Proschan (1972) [8]/lfr/corrected:3},
      @{table-5.1/Hollander and Proschan (1972) [8]/makeham/corrected:3} and
      @{table-5.1/Hollander and Proschan (1972) [8]/weibull/corrected:3}.

  - place: The text after Table 5.1
    rests_on: [rivals-table-5.1]
    text: >-
      The test is not more efficient than the two others for all alternatives. With the corrected
      values it is less efficient in @{rivals-table-5.1/behind} of the @{rivals-table-5.1/compared}
      comparisons.

  - place: Figure 5.1 and the text after it
    rests_on: [trend-table-5.1-s]
    requires: [trend-table-5.1-s/first_lfr < trend-table-5.1-s/last_lfr]
    text: >-
      The efficiencies rise with $s$, and do not fall. Against the LFR the efficiency goes from
      @{trend-table-5.1-s/first_lfr:3} at $s = @{trend-table-5.1-s/start}$ to
      @{trend-table-5.1-s/last_lfr:3} at $s = @{trend-table-5.1-s/end}$.

  - place: Example 7.2
    rests_on: [unexplained-example-7.2]
    items: [example-7.2]
    requires: [example-7.2/conclusion = stands]
    text: >-
      We could not reproduce @{example-7.2/printed}. Formula (4.2) gives @{example-7.2/as_stated:3}
      for the times in hours, and @{example-7.2/corrected:3} for the times divided by their mean;
      the test still does not reject.

  - place: (8.1), Table 8.1 and Examples 8.1 and 8.3
    rests_on: [censored-form]
    items: [table-8.1, example-8.1, example-8.3]
    requires: [example-8.1/verdict = reproduced, example-8.3/verdict = reproduced]
    text: >-
      In $\Omega$, $\Theta$ and $\Phi$ the times and spacings should stand outside the products. The
      table and the two values are reproduced with them inside, where the statistic no longer
      estimates the measure, so they should be withdrawn.

  - place: (8.1), the weights
    rests_on: [lagged-jumps]
    text: >-
      In $\Lambda$, the products should run to $j-1$ and $j$, and not to $j-2$ and $j-1$. As
      printed, each time gets the Kaplan-Meier jump of the time before it.

  - place: Example 8.1, the conclusion
    rests_on: [conclusion-example-8.1]
    items: [example-8.1]
    requires: [example-8.1/conclusion = changes]
    text: >-
      The test does not reject the exponential for the melanoma data (@{example-8.1/p}).
