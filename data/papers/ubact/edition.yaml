format: 1
source: >-
  Our copy of the paper is text extracted by machine, so a single odd digit or symbol may be the
  fault of the copy.

comment:
  written_for: {measure: ubact, parameters: {kernel: gaussian, bandwidth: silverman, gamma: 1/mean}}
  ai_written: true

  in_short:
    rests_on: [sign, rule-table-1]
    requires: [test/answer = tail-reversed]
    text: >-
      The test cannot be used as published; with our choices for what it leaves open, it detects
      ageing well if it rejects for small values.

  abstract:
    rests_on: [sign, rule-table-1, reading-normal-formula, unit, theory-variance]
    requires: [test/answer = tail-reversed, The sign of (6)/status = proved, lfr-slope/as_stated < 0,
               makeham-slope/as_stated < 0, sign/slope_lfr < 0, sign/slope_makeham < 0,
               table-1/agreeing > 30]
    text: >-
      Abu-Youssef, Mohammed and Bakr test the exponential against the class UBACT (used better than
      aged in convex tail order). Their measure has the sign that they claim, and their projections
      are right. But the measure needs the limiting hazard $\gamma$, for which no estimate is given.
      With $\gamma$ fixed at 1, as in the paper's efficiencies, or estimated from the mean, slight
      ageing in the paper's two alternatives (linear failure rate and Makeham) makes the statistic
      small, whereas the paper rejects for large values. Most of the critical values in Table 1 are
      reproduced by a normal formula, and no choice that we tried makes them a 5% test. The variance
      is four times too large. The test cannot be used as published, but works well if one divides
      the times by their mean, takes $\gamma = 1$, and rejects for small values by the points given
      here.

  setting:
    text: >-
      Let a lifetime have the density $f$, the survival function $\overline{F}$ and a hazard that
      tends to $\gamma$. Let $\Gamma(y)$ be $\overline{F}$ integrated twice from $y$ to infinity.
      The paper's measure of ageing is the mean of $f(x)\,(\Gamma(x+t) -
      \gamma^{-2}\,\overline{F}(t)\,e^{-\gamma x})$ over two independent lifetimes $x$ and $t$, and
      its statistic uses a kernel estimate of $f$. One of its alternatives is the linear failure
      rate (LFR), whose hazard is $1 + \theta x$. Every test below is at the 5% level. Numbers of
      equations, tables and examples are the paper's.

  findings:
    - title: The paper's alternatives move the statistic away from the side that rejects.
      rests_on: [sign, reading-sign-of-first-term]
      requires: [sign/upper_lfr < 0.001, lfr-slope/as_stated < 0, makeham-slope/as_stated < 0]
      text: >-
        The sign that the paper claims for the measure needs $\gamma$ to be the true limit of the
        hazard, which a sample can hardly show. The paper's efficiencies hold $\gamma$ at 1, and
        then the measure falls as LFR or Makeham ageing sets in. Its slope is
        @{lfr-slope/as_stated:2} for the LFR, and the paper's @{lfr-slope/printed:2} is reproduced
        if one term has its sign reversed. An efficiency is an absolute value, so Table 2 does not
        show this. The same happens if $\gamma$ is estimated by the reciprocal of the mean. With
        @{sign/n} lifetimes from the LFR with $\theta = @{sign/theta}$, the power is then below
        0.001 for large values, and @{sign/lower_lfr:2} for small ones.

    - title: Table 1 does not hold the statistic's critical values.
      rests_on: [rule-table-1, reading-normal-formula]
      requires: [table-1/reading = normal-formula, rule-table-1/greatest_size < 0.001,
                 rule-table-1/greatest_searched < 0.05]
      text: >-
        The paper describes the table as simulated, from 5,000 samples of each size. Our simulations
        do not reproduce it, but @{table-1/agreeing} of its @{table-1/legible} values are reproduced
        to every digit by the normal formula $z\sqrt{1.37/n}$, where 1.37 is the variance in Theorem
        1 and $z$ is a two-sided normal point. With our kernel and bandwidth, unit exponential
        samples almost never reach those values, and no kernel, bandwidth or $\gamma$ that we tried
        makes them a 5% test.
      table:
        caption: The 95% point of the statistic.
        header: [$n$, '10', '20', '50', '100']
        rows:
          - - Printed in Table 1
            - '@{table-1/10/0.95/printed}'
            - '@{table-1/20/0.95/printed}'
            - '@{table-1/50/0.95/printed}'
            - '@{table-1/100/0.95/printed}'
          - - Simulated, for the statistic as stated
            - '@{table-1/10/0.95/as_stated:2}'
            - '@{table-1/20/0.95/as_stated:2}'
            - '@{table-1/50/0.95/as_stated:2}'
            - '@{table-1/100/0.95/as_stated:2}'

    - title: The statistic depends on the unit of time.
      rests_on: [unit]
      requires: [unit/least_size < 0.001]
      text: >-
        The estimate of the measure has the dimension of a time, but (7) divides it by the squared
        mean. With $n = @{unit/n}$ and the right critical value for a mean life of 1, the test
        rejects @{unit/greatest_size:2%} of exponential samples if the mean life is
        @{unit/greatest_mean}, and almost none if it is @{unit/least_mean}.

    - title: The variance in Theorem 1 is four times too large.
      rests_on: [theory-variance]
      requires: [variance/corrected > 0.3416, variance/corrected < 0.3417,
                 table-2/this test/lfr/corrected > table-2/δ₂/lfr/printed,
                 table-2/this test/lfr/corrected > table-2/Δ(UK)/lfr/printed,
                 table-2/this test/makeham/corrected > table-2/δ₂/makeham/printed,
                 table-2/this test/makeham/corrected > table-2/Δ(UK)/makeham/printed]
      text: >-
        The printed $41/30$ is right for the mean of the summand of the fourfold sum, but the
        statistic is half that mean. With $\gamma$ known, its variance is $41/120$. This correction
        favours the paper: with $\gamma$ held at 1 and small values rejecting, the test is then more
        efficient than both rivals in Table 2, as the paper claims.

    - rests_on: [unexplained-example-6.1]
      requires: [example-6.1/verdict = contradicted, example-6.1/as_stated < 0]
      proposition: If the largest time is at most twice the smallest, the statistic is not positive.
      proof: >-
        Its only positive terms need one time to exceed the sum of two, and none does.
      text: >-
        The goldfish of Example 6.1 lived from 6 to 11.714 weeks, so no kernel, bandwidth or
        $\gamma$ gives the printed @{example-6.1/printed}.

    - rests_on: [claim-2]
      requires: [DMRL within UBA/status = refuted, 'DMRL within UBA, if γ is finite/status = no counterexample']
      proposition: Contrary to the paper's chain of inclusions, a rising hazard need not be in the class.
      proof: >-
        The definitions ask for a finite $\gamma$. The hazard of the LFR grows without bound.
      text: >-
        With a finite $\gamma$ the chain holds. A falling mean remaining life $m$ stays above
        $1/\gamma$, so the hazard $(1+m')/m$ stays below $\gamma$, and that is the paper's class
        UBA.

  what_holds:
    title: What the paper gets right.
    requires: [The sign of (6)/status = proved, phi-1/verdict = reproduced, phi-2/verdict = reproduced,
               phi-3/verdict = reproduced, zeta/verdict = reproduced]
    text: >-
      With the true $\gamma$, the measure has the sign claimed, and all four projections in the
      proof of Theorem 1 are correct. In the form below the statistic is very efficient against the
      LFR: in large samples it needs @{test/lfr/units:3} units to match 100 under the best scale-free
      test. Against Makeham's family it needs @{test/makeham/units:3}.

  recipe:
    requires: [test/answer = tail-reversed]
    text: >-
      The test can be used with @{test/rejects_from} or more lifetimes: from that size on, it
      rejects nearly equal lifetimes, the most regular sample possible.
    steps:
      - >-
        Divide each of the $n$ lifetimes $x_i$ by their mean, to get $y_i$. Let $\alpha$ be
        $1.06\,n^{-1/5}$ times their standard deviation, with the divisor $n-1$.
      - >-
        Estimate the density by $f_i = \frac{1}{n\alpha} \sum_j \varphi((y_i - y_j)/\alpha)$, where
        $\varphi$ is the standard normal density.
      - >-
        Let $G_i = \frac{1}{2n^2} \sum_j \sum_m \max(y_m - y_i - y_j, 0)^2$, and let $T_n$ be the
        mean of $f_i\,(G_i - e^{-y_i}/2)$.
      - Conclude that the units age if $T_n$ is below the 5% point.

  calculation:
    example: example-6.1
    terms:
      h: {formula: 1.06*n**(-1/5)*sqrt(E((X - 1)**2)*n/(n - 1))}
      f: {formula: E(exp(-((y - X)/h)**2/2))/(h*sqrt(2*pi)), heading: f}
      G: {formula: 'E(max(X1 - y - X2, 0)**2)/2'}
      weighted: {formula: f*exp(-y), heading: 'f\,e^{-y}'}
      whole: {formula: f*(G - exp(-y)/2)}
    statistic: whole

  example:
    title: A worked example.
    requires: [calculation/G = 0, example-6.1/corrected < table-1/10/0.95/corrected_lower]
    text: >-
      The ten goldfish of Example 6.1, set out below, lived for @{calculation/mean:4} weeks on
      average, and $\alpha = @{calculation/h:4}$. Every $G_i$ is zero, so $T_{10} =
      -@{calculation/weighted:4}/2 = @{calculation/statistic:3}$. That is below the 5% point,
      @{table-1/10/0.95/corrected_lower:3}, so a constant hazard is rejected (@{example-6.1/p}, by
      simulation of $T_{10}$).

  limits:
    text: >-
      The authors have not been asked to reply. Where we show that a printed number is reproduced by
      some formula, we do not claim that the authors used it. The kernel, the bandwidth and the
      estimate of $\gamma$ are our choices, and our simulated figures rest on them. Our bandwidth,
      Silverman's, shrinks more slowly than Theorem 1 asks, so nothing here tests that theorem's
      normal limit. The censored formula breaks off in our copy. We completed it, and assumed a
      censoring law and a number of runs for Table 4.

      The data in this report are those of @citet{proschan1963, keating1990} on aircraft,
      @citet{grubbs1971} on customer arrivals, @citet{lawless1982} on insulation, @citet{kochar1985}
      on goldfish, @citet{abouammoh1994, kotz1983} on leukaemia, @citet{susarla1978} on melanoma,
      @citet{mahmoud2005} on liver cancer and @citet{pena2002} on lung cancer, all taken from later
      listings.

  works: [abuyoussef2014, kanjo1993]

sections:
  - title: The question and the class
    content:
      - >-
        Most classes of ageing compare a used unit with a new one. That is little help when a unit's
        age is unknown, as with second-hand equipment. The classes in this paper compare it instead
        with a unit that is very old. Let a lifetime $X$ have the survival function $\overline{F}$
        and the density $f$, and suppose that the life left at a great age settles to an exponential
        of some rate $\gamma$:
      - formula: '\lim_{t \to \infty} \frac{\overline{F}(x+t)}{\overline{F}(t)} = e^{-\gamma x} .'
        number: "1"
      - >-
        The lifetime is UBA (used better than aged) if a unit of any age does at least as well as
        that, so that $\overline{F}(x+t) \ge \overline{F}(t)\,e^{-\gamma x}$. Integrating both sides
        over the tail once gives the weaker condition UBAC, and integrating twice gives UBACT (used
        better than aged in the convex tail order):
      - formula: '\Gamma(x+t) \ge \gamma^{-2}\,\overline{F}(t)\,e^{-\gamma x} \quad \text{for all } x, t \ge 0, \qquad \text{where } \Gamma(y) = \int_y^\infty \int_u^\infty \overline{F}(z)\,dz\,du .'
        number: "5"
      - results: [class]
      - theorem: The inclusions
        text: With IHR for a rising hazard, and DMRL for a falling mean remaining life,
        formula: '\text{IHR} \subset \text{DMRL} \subset \text{UBA} \subset \text{UBAC} \subset \text{UBACT} .'
        claims: [IHR within DMRL, DMRL within UBA, "DMRL within UBA, if γ is finite", UBA within UBAC,
                 UBAC within UBACT]

  - title: The test for complete data
    content:
      - >-
        The measure of departure averages the gap in (5) over two independent lifetimes $x$ and $t$,
        and weights it by the density at $x$:
      - formula: '\delta_K = \int_0^\infty \int_0^\infty f(x) \left( \Gamma(x+t) - \gamma^{-2}\,\overline{F}(t)\,e^{-\gamma x} \right) dF(x)\,dF(t) .'
        number: "6"
      - theorem: The sign of (6)
        text: >-
          With $\gamma$ the rate in (1), the measure is zero for the exponential, and is not
          negative in the class.
        claims: [The step from (6) to the summand of (7)]
      - >-
        For a sample $X_1, \ldots, X_n$, the density is estimated with a kernel $k$ and a bandwidth
        $\alpha$. Since $\Gamma(y)$ is half the mean square of the excess of $X$ over $y$, and
        $\overline{F}(t)$ averages to one half, the estimate is a sum over four indices:
      - formula: '\hat{\delta}_K = \frac{1}{2\alpha n^4} \sum_{i,j,m,p} k\left( \frac{X_i - X_p}{\alpha} \right) \left[ (X_m - X_i - X_j)^2\,I(X_m > X_i + X_j) - \frac{e^{-\gamma X_i}}{\gamma^2} \right] .'
      - >-
        Here $I$ is 1 if its condition holds and 0 otherwise. With the aim of removing the unit of
        time, the sum is divided by the square of the sample mean. The statistic as stated is
      - formula: '\hat{\Delta}_K = \hat{\delta}_K / \overline{X}^2 .'
        number: "7"
      - >-
        The paper rejects for large values. It names no kernel, sets only a rate for the bandwidth,
        and does not say how $\gamma$ is to be found from data; its theory sets $\gamma = 1$. We
        take the normal density for $k$, the reciprocal of the sample mean for $\gamma$, and the
        rule of @citet{silverman1986} $\alpha = 1.06\,\hat{\sigma}\,n^{-1/5}$, where $\hat{\sigma}$
        is the sample's standard deviation.
      - results: [scale-free]
      - >-
        That ageing makes this statistic small does not conflict with the sign of (6). The paper's
        $\gamma$ is the rate in (1), which for a rising hazard is larger than the reciprocal of the
        mean. With that rate the measure is positive, as the paper says: for the gamma distribution
        of shape 2 and unit scale, $\gamma$ is 1 and the measure is $1/18$. The reversal comes with
        our estimate of $\gamma$. It also comes with the fixed $\gamma = 1$ of the paper's
        efficiencies, because 1 is not the limiting hazard of its LFR and Makeham alternatives.
      - theorem: Theorem 1
        text: >-
          If the bandwidth shrinks so that $n\alpha^4 \to 0$, the difference $\hat{\delta}_K -
          \delta_K$, times $\sqrt{n}$, tends to a normal law with the mean zero. For the unit
          exponential its variance is
        formula: '\sigma^2 = \frac{41}{30} .'
        results: [phi-1, phi-2, phi-3, zeta, variance]
      - >-
        The proof holds each of the four indices fixed in turn and averages the summand over the
        other three, in (8) to (11). For the unit exponential the first and the last of these
        projections vanish. The variance is the mean square of the sum of the other two,
      - formula: '\zeta(X) = \frac{X^2}{2} - \frac{3X}{2} + \frac{13}{12} - \frac{4}{3}\,e^{-X} + \frac{1}{4}\,e^{-2X} .'
      - results: [derivation]

  - title: Critical values
    content:
      - >-
        The paper tabulates upper points of the statistic, which it describes as simulated. It also
        gives a rule for large samples, which compares $\sqrt{n}\,\hat{\delta}_K/\sigma^2$ with the
        upper point of the normal law.
      - results: [table-1]

  - title: Efficiency
    content:
      - results: [efficiency]
      - >-
        The efficiencies above allow for estimating $\gamma$, and are limits as the bandwidth
        shrinks. The paper's own calculation holds $\gamma$ at 1, so its figures are of another
        kind. With a dot for the derivative in $\theta$ at the exponential, it takes the slope to be
      - formula: '\int_0^\infty \int_0^\infty \left( \dot{\Gamma}(x+t) - \dot{\overline{F}}(t)\,e^{-x} \right) e^{-2x-t}\,dx\,dt .'
        number: "16"
      - >-
        It sets the resulting efficiencies beside those of a test for NBUE and a test for UBAC, and
        takes their ratios. Our values in Tables 2 and 3 hold $\gamma$ at 1 too, and apply only to a
        test that rejects for small values.
      - results: [table-2, table-3]

  - title: The test for censored data
    content:
      - results: [censored-data]
      - >-
        The paper keeps the form of (6), with that curve for $\overline{F}$, a kernel sum $\hat{f}$
        over the failures for the density, and the weights $J_i = S_{i-2} - S_{i-1}$ for $dF$:
      - formula: '\hat{\delta}_K^c = \sum_{i=1}^n \sum_{j=1}^n \hat{f}(Z_j) \left[ \hat{\Gamma}(Z_i + Z_j) - S_{i-1}\,e^{-\gamma Z_j} \right] J_i\,J_j .'
        number: "17"
      - >-
        In our copy (17) leaves $x$ and $t$ free and (18) breaks off, so this is our completion of
        them. We put $x = Z_j$ and $t = Z_i$, integrate the Kaplan-Meier curve twice for
        $\hat{\Gamma}$, take every failure into $\hat{f}$, and divide by the squared mean as in (7).
      - results: [censored-forms]
      - >-
        With only a handful of units, the Kaplan-Meier form often puts all its weight on one time.
        Silverman's bandwidth then collapses, so the smallest samples have no usable lower points.
      - results: [table-4]

  - title: Examples
    content:
      - results: [example-6.1, example-6.2]

errata:
  - place: Section 1, the chain of classes
    rests_on: [claim-2]
    requires: [DMRL within UBA/status = refuted]
    text: >-
      A DMRL distribution is UBA only if its hazard has a finite limit $\gamma$, as Definitions 1
      and 3 require. The LFR is DMRL, and has no such limit.

  - place: Section 1, after the chain
    rests_on: [misprint-1]
    text: >-
      The mean of the exponential is $1/\gamma$, and not $\gamma$.

  - place: (7)
    rests_on: [unit]
    text: >-
      The times should be divided by their mean before the statistic is computed. As printed, its
      value and the size of the test change with the unit of time.

  - place: Theorem 1, the centring
    rests_on: [misprint-2]
    text: >-
      For $\Delta_K - \hat{\delta}_K$, read $\hat{\delta}_K - \delta_K$.

  - place: Theorem 1, the variance, and Tables 2 and 3
    rests_on: [theory-variance, inherited-table-3]
    items: [variance, table-2, table-3]
    requires: [variance/corrected > 0.3416, variance/corrected < 0.3417]
    text: >-
      With $\gamma$ known, the null variance should be $41/120$, and not $41/30$, because the
      statistic is half the mean of its summand. With this and the corrected LFR slope, the
      efficiencies rise to @{table-2/this test/lfr/corrected:3} (LFR) and
      @{table-2/this test/makeham/corrected:3} (Makeham), for a test that rejects for small values,
      and the ratios in Table 3 rise with them.

  - place: Section 3, the decision rule
    rests_on: [sign]
    requires: [sign/slope_lfr < 0, sign/slope_makeham < 0]
    text: >-
      If $\gamma$ is estimated by the reciprocal of the mean, the test should reject for small
      values, and not for large ones, since LFR and Makeham ageing then lower the statistic.

  - place: Section 3, the normal rule
    rests_on: [misprint-3]
    text: >-
      The statistic should be divided by $\sigma$, and not by $\sigma^2$.

  - place: Table 1
    rests_on: [reading-normal-formula, reading-normal-formula-shifted]
    items: [table-1]
    requires: [table-1/reading = normal-formula, rule-table-1/greatest_searched < 0.05]
    text: >-
      The values should be replaced by simulated points for a stated kernel, bandwidth and estimate
      of $\gamma$. Of the @{table-1/legible} printed values, @{table-1/agreeing} are reproduced by
      $z\sqrt{1.37/n}$, with $z$ a two-sided normal point, and most of the rest if a constant is
      added to each row, which is a tentative explanation.

  - place: Section 4, the LFR slope
    rests_on: [reading-sign-of-first-term]
    items: [lfr-slope]
    requires: [lfr-slope/corrected < -0.82407, lfr-slope/corrected > -0.82408]
    text: >-
      For $49/54$, read $-89/108$. The printed value is reproduced by reversing the sign of the
      derivative of $\Gamma$ in (16).

  - place: Section 4, the Makeham slope
    rests_on: [unexplained-makeham-slope]
    items: [makeham-slope]
    requires: [makeham-efficiency/verdict = reproduced]
    text: >-
      For @{makeham-slope/printed}, read @{makeham-slope/corrected:5}. The printed integrand, and
      the efficiency that follows it, agree with this value.

  - place: (17) and (20)
    rests_on: [lagged-jumps]
    text: >-
      The products should run to $i-1$ and $i$, and not to $i-2$ and $i-1$, and likewise for $j$. As
      printed, each time gets the Kaplan-Meier jump of the time before it.

  - place: Table 4
    rests_on: [reading-normal-formula-shifted]
    items: [table-4]
    text: >-
      The values should be replaced by simulated points for a stated censoring distribution. Most
      are reproduced by the normal formula of Table 1 plus a constant for each row; that explanation
      is tentative, because we fitted the constants.

  - place: Table 4, n = 51 to 101
    rests_on: [order]
    items: [table-4]
    requires: [order/rows = 6, table-4/51/0.95/printed > table-4/51/0.98/printed,
               table-4/101/0.95/printed > table-4/101/0.98/printed]
    text: >-
      In these six rows the 95% point exceeds the 98% point. The columns may be out of order, in the
      paper or in our copy.

  - place: Example 6.1
    rests_on: [unexplained-example-6.1]
    items: [example-6.1]
    requires: [example-6.1/verdict = contradicted, example-6.1/as_stated < 0]
    text: >-
      The statistic cannot be @{example-6.1/printed}: no lifetime exceeds the sum of two, so (7) is
      negative for any kernel, bandwidth and $\gamma$. With our choices it is
      @{example-6.1/as_stated:3}.

  - place: Example 6.1, the critical value
    rests_on: [quotes]
    items: [critical-value]
    text: >-
      The text quotes @{critical-value/printed} from Table 1, which has @{table-1/10/0.95/printed}
      for $n = 10$.
