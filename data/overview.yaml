# The text of reports/overview.pdf and its page.
#
# A passage is written as in a Comment (docs/reports.md), and is printed only if the findings that
# it `rests_on` and the conditions that it `requires` hold. A paper's findings and results take its
# folder's name in front, as in ebul/unit. reports/overview/names.py defines the other results. An
# `exhibit` is a computed table or figure, which follows its passage and is always printed.
title: Five tests of exponentiality against ageing, rebuilt and audited
subtitle: >-
  The memoryless contributors, version @{version}

# The rows of the table of slips, each with the ids of the findings that show it.
slips:
  percentile:
    label: Power counted from the wrong percentile
    findings: [reading-above-lower-point, reading-censored-by-alternative]
  unit:
    label: Stated statistic depends on the unit of time
    findings: [unit]
  spacings:
    label: Spacings inside a product
    findings: [censored-form, reading-spacing-inside-lagged-mean]
  ceiling:
    label: Efficiency above the Fisher bound
    findings: [ceiling]

# The classes whose members the search counts. NBUE is the control: it has many members.
classes:
  EBU: S(x + t) <= S(t)*exp(-x/mu)
  EBUL: integral(exp(-s*x)*S(x + t), x, 0, inf) <= mu/(mu*s + 1)*S(t)
  NRBU: S(x + t) <= W(t)*S(x)
  NRBUE: integral(S(u), u, t, inf) <= integral(W(u), u, 0, inf)*S(t)
  NBUE: integral(S(u), u, t, inf) <= mu*S(t)

abstract:
  - text: >-
      We rebuilt five papers that test whether lifetimes are exponential against a class of ageing
      distributions, and checked the @{count/checked} printed numbers that we could read. The stated
      methods reproduce @{count/reproduced} of them, and another @{count/explained} match after a
      change to the method that we identify, in some cases tentatively. The conclusion changes in
      @{examples/changes} of @{examples/all} worked examples.
  - requires: &each-slip-recurs [slip/percentile/papers > 1, slip/unit/papers > 1,
                                 slip/spacings/papers > 1, slip/ceiling/papers > 1]
    text: Four slips recur, and each has a simple cure.
  - requires: &classes-collapse [class/EBU/others = 0, class/EBUL/others = 0, class/NRBU/others = 0,
                                 class/NRBUE/others = 0]
    text: >-
      Under mild conditions, four ageing classes that two of the papers define hold only exponential
      distributions.
  - requires: [odl/nearest/correlation > 0.98, ebul/nearest/correlation > 0.98,
               nbu2/nearest/correlation > 0.98, ubact/nearest/correlation > 0.98,
               comparison/ebul/behind_best < 4, comparison/nbu2/behind_best < 4,
               comparison/ubact/behind_best < 4]
    text: >-
      Once corrected, three of the five tests are among the most powerful that we compared, and four
      are very close to classical statistics.
  - text: We end with a checklist for referees that needs no software.

sections:
  - title: The five papers
    anchor: papers
    passages:
      - text: >-
          An exponential lifetime has a constant hazard, so a used unit is as good as a new one. A
          unit that ages, or wears out, is worse than a new one, as when its hazard rises. Each of
          the five papers tests the exponential against a class of distributions that is meant to
          describe ageing. It turns the inequality that defines the class into a measure that is
          zero for the exponential, estimates the measure, and gives efficiencies, critical values,
          a version for censored data and worked examples. We call each paper by its class: ODL,
          overall decreasing life @citep{diab2017}; EBUL, exponential better than used in Laplace
          transform order @citep{mahmoud2019}; NBU(2), new better than used in the increasing
          concave order @citep{kayid2010}; UBACT, used better than aged in convex tail order
          @citep{abuyoussef2014}; and NRBUL, new renewal better than used in Laplace transform order
          @citep{mahmoud2018}.
      - text: >-
          We have answered each paper in a Comment of its own, which gives the evidence and the
          corrected tables. This article collects what recurs. Numbered tables, equations and
          examples are the papers' own, and ours have letters. Tests are at the 5% level unless we
          say otherwise.

          An AI model wrote the code, the transcriptions of the papers and this text, and they have
          not been peer reviewed. The papers' authors have not been asked to reply.

  - title: The audit
    anchor: audit
    passages:
      - text: >-
          We recomputed each printed number, and allowed for its rounding and Monte Carlo error. A
          number is reproduced if the stated method gives it, and explained if it matches only after
          a change to the method that we identify, such as another divisor. It is contradicted if
          nothing that we tried gives it, or if it breaks a bound that holds for every test. It is
          unverifiable if it is quoted for another test, or needs an input that the paper leaves
          open. Figure A and Table A show the verdicts. Of the explanations, @{count/tentative} are
          tentative, because they rest on a fitted constant or on few digits. A reproduced number
          can still mislead, since the stated method may itself be at fault.
        exhibit:
          kind: audit-figure
          caption: >-
            Figure A. One mark for each printed number, table by table. Illegible numbers are those
            that we could not read in our copy.
      - exhibit:
          kind: audit-table
          caption: Table A. The printed numbers by verdict, and the examples whose conclusion changes.
      - title: What holds.
        rests_on: [odl/reading-other-divisor, ebul/unit, nrbul/unit]
        requires: [odl/Theorem 2.1/status = proved, ebul/Lemma 1/status = proved,
                   nbu2/Lemma 2.1/status = proved, ubact/The sign of (6)/status = proved,
                   nrbul/Theorem 3.1/status = proved,
                   odl/variance/verdict = reproduced, ebul/variance/verdict = reproduced,
                   nbu2/variance/verdict = reproduced, odl/table-2/reading = other-divisor,
                   ebul/table-2/verdict = reproduced, nbu2/table-2.3/verdict = reproduced,
                   nrbul/table-6.1/verdict = reproduced]
        text: >-
          In every paper, the inequality behind the measure does follow from the definition of the
          class (for EBUL as an equality, and for UBACT if the true limit of the hazard is used).
          The null variances of ODL, EBUL and NBU(2) are right. So are the critical values for
          complete data of NBU(2), those of EBUL and NRBUL for lifetimes of mean 1, and those of ODL
          once its double sum is divided by $n^2$ in place of $n(n-1)$.
      - title: What does not hold.
        rests_on: [odl/rule-table-4, odl/reading-spacing-inside-lagged-mean, ebul/censored-form,
                   nbu2/rule-table-3.1, nrbul/censored-form, ubact/sign, ubact/rule-table-1]
        requires: [nrbul/Theorem 2.1/status = refuted, nrbul/Theorem 2.2/status = refuted,
                   ubact/test/answer = tail-reversed]
        text: >-
          The critical values for censored data of ODL, EBUL, NBU(2) and NRBUL are not those of an
          estimate of the paper's measure. UBACT rejects for large values, but when the limit of the
          hazard is fixed or is estimated from the mean, slight ageing in its two alternatives
          (linear failure rate and Makeham) makes its statistic small. No setting that we tried
          makes its Table 1 a 5% test. NRBUL's two theorems that its class is closed, under sums and
          under mixtures, have counterexamples.
      - title: Which conclusions change.
        text: >-
          We count a conclusion as changed only if every form of the paper's test that we calibrated
          on its data gives the opposite decision, apart from one form that we set aside below. Of
          the @{examples/all} examples, @{examples/changes} change, @{examples/stands} keep their
          decision, and @{examples/depends} depend on choices that we had to make. A decision that
          is kept need not describe the data well, since a test can be blind to the departure that
          is present.
      - rests_on: [odl/ruled-out-spacing-inside-product]
        requires: [examples/changes = 6, odl/example-4/conclusion = changes,
                   odl/censored-example-1/conclusion = changes, ebul/example-2/conclusion = changes,
                   ebul/example-3/conclusion = changes, nrbul/example-8.1/conclusion = changes,
                   nbu2/example-4.2/conclusion = changes, nbu2/example-4.2/reading = slipped-decimal]
        text: >-
          Five of the changes are rejections of the exponential that are not significant once the
          paper's statistic is corrected and calibrated. Three of these concern the same melanoma
          data, and use our own forms for censored data. For ODL we use the values that Example 4
          lists, and set aside a version of (4.1) that rejects for the melanoma data, since it
          neither estimates the measure nor gives the printed examples. The sixth change goes the
          other way: NBU(2) accepts the exponential for the lifetimes of ten goldfish, but on the
          times divided by their mean its formula gives ten times the printed value, which is highly
          significant (@{nbu2/example-4.2/p}).

  - title: The slips that recur
    anchor: slips
    passages:
      - text: >-
          Table B shows four slips, each of which we found in more than one paper. Where we show how
          a printed number can be obtained, we do not claim that it was obtained in that way.
        requires: *each-slip-recurs
        exhibit:
          kind: slips-table
          caption: >-
            Table B. Where each slip is seen, or would account for the printed numbers. A dash means
            that we did not find it; UBACT and NRBUL print no powers.
      - title: Power counted from the wrong percentile.
        rests_on: [odl/reading-above-lower-point, nbu2/reading-above-lower-point, nbu2/null-power]
        text: >-
          The symptom is a table of powers that are all near 1, even for ten units and mild ageing.
          The tables of ODL and NBU(2) for complete data are reproduced if one counts the samples
          above the 5% point of the null distribution, in place of the 95% point. That rule also
          rejects 95% of exponential samples, and NBU(2) does print about
          @{nbu2/null-power/greatest:2} for the exponential itself. A power that ODL prints as
          @{odl/table-3/lfr, theta=2/n=10/printed} is @{odl/table-3/lfr, theta=2/n=10/corrected:2}.
          The cure is to count the samples above the 95% point, and to include the exponential in
          the table as a check.
      - title: A statistic that depends on the unit of time.
        rests_on: [ebul/unit, ubact/unit, nrbul/unit]
        requires: [ebul/unit/n = nrbul/unit/n, ebul/unit/greatest_size > 0.1,
                   nrbul/unit/greatest_size > 0.1]
        text: >-
          The symptom is a term such as $e^{-sX}$, with a lifetime $X$ and a fixed number $s$, or a
          ratio whose dimensions do not cancel. Critical values that are simulated for a mean life
          of 1 then hold for that mean alone. With @{ebul/unit/n} exponential lifetimes, the EBUL
          test rejects @{ebul/unit/greatest_size:2%} of samples if the mean life is
          @{ebul/unit/greatest_mean}, and the NRBUL test rejects @{nrbul/unit/greatest_size:2%} if
          it is @{nrbul/unit/greatest_mean}. EBUL and UBACT divide the finished statistic by the
          squared mean, which does not remove the unit. The cure is to divide each lifetime by the
          sample mean first, as the NBU(2) paper advises.
      - title: Spacings inside a product.
        rests_on: [ebul/censored-form, nrbul/censored-form, odl/reading-spacing-inside-lagged-mean]
        requires: [ebul/table-4/verdict = reproduced, nrbul/table-8.1/verdict = reproduced,
                   odl/table-4/reading = spacing-inside-lagged-mean]
        text: >-
          For censored data the mean is estimated by $\sum_j \left( \prod_{m<j} c_m \right) D_j$,
          where the product is the estimate of survival of @citet{kaplan1958}, and $D_j$ is the
          spacing between successive ordered times. Higher moments are estimated likewise. ODL, EBUL
          and NRBUL print such sums with no bracket to close the product before $D_j$. Their tables
          are reproduced with $D_j$ inside the product, where it is raised to the power $j - 1$ (for
          ODL, with one further change). The symptom, in EBUL and NRBUL, is critical values that
          grow enormously: at $n = @{nrbul/censored-form/last_n}$, NRBUL's 95% point is
          @{nrbul/censored-form/last_point}. The cure is the bracket. As a check, the sum must equal
          the sample mean when no time is censored.
      - title: Efficiencies above the Fisher bound.
        rests_on: [ebul/ceiling, nbu2/ceiling, nrbul/ceiling, ebul/reading-slope-of-another-scale,
                   nrbul/reading-missing-s-cubed]
        requires: [ebul/table-1/this test/weibull/printed > ebul/test/weibull/ceiling_scale_known,
                   nbu2/table-2.1/this test/weibull/printed > ebul/test/weibull/ceiling_scale_known,
                   nrbul/table-5.1/this test/weibull/printed > ebul/test/weibull/ceiling_scale_known]
        text: >-
          Pitman's efficiency, as the papers use it, is the slope of the measure at the exponential
          divided by the limiting standard deviation of $\sqrt{n}$ times the statistic. It cannot
          exceed the square root of the Fisher information @citep{vandervaart1998}. The symptom is a
          larger value. For the Weibull family the bound is
          @{ebul/test/weibull/ceiling_scale_known:3}, but EBUL, NBU(2) and NRBUL print
          @{ebul/table-1/this test/weibull/printed}, @{nbu2/table-2.1/this test/weibull/printed} and
          @{nrbul/table-5.1/this test/weibull/printed}, where the right values are
          @{ebul/test/weibull/efficiency:3}, @{nbu2/test/weibull/efficiency:3} and
          @{nrbul/test/weibull/efficiency:3}. The values of EBUL and NRBUL are reproduced if the
          slope and the standard deviation belong to different multiples of the statistic. The cure
          is to take both from one formula, and to compare the result with Table D.

  - title: Classes that hold only exponentials
    anchor: classes
    passages:
      - text: >-
          Let a lifetime have the survival function $\overline{F}$ and a finite mean $\mu$. Its
          equilibrium distribution has the survival function
          $\overline{W}(t) = \mu^{-1} \int_t^\infty \overline{F}(u)\,du$ and the mean $\mu_W$. The
          EBUL paper (Definitions 1 and 2) and the NRBUL paper (Definitions 1.1 and 1.3) define four
          classes: exponential better than used (EBU), EBUL, new renewal better than used (NRBU),
          and NRBU in expectation (NRBUE). We take their inequalities to hold for all positive $x$,
          $t$ and $s$:
          $$\begin{aligned}
          \text{EBU:} \quad & \overline{F}(x+t) \le e^{-x/\mu}\,\overline{F}(t), &
          \qquad \text{EBUL:} \quad & \int_0^\infty e^{-sx}\,\overline{F}(x+t)\,dx \le
          \frac{\mu}{\mu s + 1}\,\overline{F}(t), \\
          \text{NRBU:} \quad & \overline{F}(x+t) \le \overline{W}(t)\,\overline{F}(x), &
          \qquad \text{NRBUE:} \quad & \int_t^\infty \overline{F}(u)\,du \le \mu_W\,\overline{F}(t).
          \end{aligned}$$
      - requires: *classes-collapse
        proposition: >-
          Let $\overline{F}(0) = 1$, so that no unit fails at age zero. If the lifetime is EBU, EBUL
          or NRBU, or is NRBUE and has a finite variance, then it is exponential.
        proof: >-
          We use one fact throughout: if $f \le g$, and both have the same finite integral, then
          $f = g$ almost everywhere, and everywhere if they are right-continuous, as ours are.

          EBU. As $t$ falls to 0, the definition gives $\overline{F}(x) \le e^{-x/\mu}$. Both sides
          integrate to $\mu$, so they are equal.

          EBUL. Write $L = \int_0^\infty e^{-sx}\,\overline{F}(x)\,dx$ and $c = \mu/(\mu s + 1)$. As
          $t$ falls to 0, the definition gives $L \le c$. Integrated over $t$, it gives
          $(\mu - L)/s \le c\mu$, which is $L \ge c$. So $\overline{F}$ has the Laplace transform of
          $e^{-x/\mu}$.

          NRBU. Both sides integrate over $x$ to $\mu\,\overline{W}(t)$, so they are equal. As $x$
          falls to 0, this gives $\overline{F} = \overline{W}$. The derivative of $\overline{W}$ is
          $-\overline{F}/\mu = -\overline{W}/\mu$, so $\overline{F}(t) = e^{-t/\mu}$.

          NRBUE. Both sides integrate over $t$ to $\mu\,\mu_W$, which is finite because the variance
          is, so they are equal. The mean residual life is then constant, and with
          $\overline{F}(0) = 1$ only the exponential has that property.
        text: >-
          Both conditions are needed. An exponential with an added mass at zero is NRBU and NRBUE,
          and with an infinite variance the right side of NRBUE is infinite. The EBUL paper assumes
          that there is no mass at zero; the NRBUL paper's definitions state neither condition,
          though it later assumes finite moments.
      - requires: [class/EBU/others = 0, class/EBUL/others = 0, class/NRBU/others = 0,
                   class/NRBUE/others = 0, class/EBU/exponentials > 0,
                   class/EBUL/exponentials = class/EBU/exponentials,
                   class/NRBU/exponentials = class/EBU/exponentials,
                   class/NRBUE/exponentials = class/EBU/exponentials,
                   class/NBUE/exponentials = class/EBU/exponentials,
                   class/EBUL/tried = class/EBU/tried, class/NRBU/tried = class/EBU/tried,
                   class/NRBUE/tried = class/EBU/tried, class/NBUE/others > 0]
        text: >-
          As a check, we evaluated each definition numerically for @{class/EBU/tried} distributions,
          with hazards of many shapes. Each class admitted @{class/EBU/exponentials} exponentials
          and nothing else, whereas the same search found @{class/NBUE/others} other members of the
          familiar class NBUE (new better than used in expectation). The arguments are elementary
          and may well be known, so we claim no novelty. They concern the definitions as these two
          papers print them.
      - title: What follows.
        rests_on: [ebul/class, nrbul/class]
        requires: [ebul/class/holds = only exponentials, nrbul/class/holds = no rising hazard,
                   nrbul/Strictly larger than NRBU/status = shown,
                   comparison/ebul/behind_best < 4]
        text: >-
          The alternative hypothesis of the EBUL paper, “EBUL and not exponential”, is empty, and
          EBUL is no larger than EBU. Its statistic is still a good test against ageing, but a
          rejection cannot show membership of the class. The NRBUL paper is less affected, since it
          uses NRBU and NRBUE only as background. It is right that NRBUL is strictly larger than
          NRBU. But no member of NRBUL other than the exponential has a rising hazard, and every
          lifetime with a rising mean residual life belongs, so its test is one for improvement with
          age.

  - title: The classical test that each new one resembles
    anchor: classical
    passages:
      - text: >-
          From here on, each test is in its corrected form, on lifetimes divided by their mean. For
          large exponential samples, such a statistic behaves as the average of one function of each
          lifetime, its influence function. Two statistics then have the correlation of their
          influence functions, once the part of each that is linear in the lifetime is removed, as
          dividing by the mean removes it. If that correlation is near 1, the two tests reach nearly
          the same decisions in large samples with slight ageing. Table C gives the nearest to each
          paper's statistic among @{classical/tests} classical ones.
        exhibit:
          kind: classical-table
          caption: >-
            Table C. The absolute correlation under the exponential, in large samples.
      - requires: [ebul/nearest/test = ttt, ebul/nearest/correlation > 0.99, ubact/nearest/test = cv,
                   ubact/nearest/correlation > 0.99, odl/nearest/test = third-moment,
                   odl/nearest/correlation > 0.98, nrbul/nearest/correlation < 0.9]
        text: >-
          So EBUL nearly repeats the Gini test of @citet{gail1978}, and UBACT, with its limiting
          hazard estimated by the reciprocal of the mean, nearly repeats the test on the coefficient
          of variation @citep{greenwood1946}. ODL is nearly the third moment over the cubed mean.
          NRBUL is close to none of them.
      - requires: &equivalent [nbu2/nearest/test = hp-nbu, nbu2/nearest/is_equivalent = yes]
        text: >-
          The NBU(2) test is asymptotically equivalent to the test of @citet{hollander1972} for the
          class NBU (new better than used). Their statistic $J_n$ is the share of triples of
          different units whose lifetimes have $X_i > X_j + X_k$, and it is small under ageing.
      - requires: *equivalent
        proposition: >-
          Let $T_n$ be the NBU(2) statistic of $n$ exponential lifetimes divided by their mean. Then
          $\sqrt{n}\,(T_n + J_n - 1/4)$ tends to 0 in probability.
        proof: >-
          Neither statistic depends on the unit, so let the mean be 1. The NBU(2) measure is
          $E(Xe^{-X}) + L^2 - L$, where $L = E(e^{-X})$. At the exponential $L = 1/2$, where
          $L^2 - L$ has no slope, so the influence function is $\psi(x) = xe^{-x} - 1/4$, as the
          paper finds. Since $\psi(X)$ is uncorrelated with $X$, dividing by the sample mean leaves
          it unchanged @citep{randles1982}. Next, $J_n$ is a U-statistic for
          $P(X_1 > X_2 + X_3) = 1/4$. That probability is $1 - (1+x)e^{-x}$ given $X_1 = x$, and
          $e^{-x}/2$ given $X_2 = x$ or $X_3 = x$. The sum of the three, less $3/4$, is the
          influence function of $J_n$ @citep{lee1990}, and it equals $-\psi(x)$.
        text: >-
          The two tests therefore have the same Pitman efficiency against every regular family.
          Nothing follows for small samples or strong ageing, and $T_n$ is the simpler to compute.

  - title: Which test to use
    anchor: choice
    passages:
      - text: >-
          We ran @{comparison/tests} tests on the same simulated samples of @{comparison/sizes}
          units, both complete and @{comparison/censored}% censored, each at a true level of
          @{comparison/level}% (Figure B). Censored samples were analysed by our own form of each
          statistic, and not by the papers' formulas. The ranking depends on our choice of
          alternatives. Monte Carlo errors are at most @{comparison/power_error} points for a mean
          power, and @{comparison/shortfall_error} for a shortfall.
        exhibit:
          kind: ranking-figure
          caption: >-
            Figure B. Left: the mean power of each one-sided test against rising hazards. Right: the
            most by which its two-sided form falls behind the best test in any one case, among
            hazards of several shapes; here a short bar is good. The papers' tests are in blue, in
            their corrected forms, and reject on the side to which slight ageing moves them.
      - requires: [comparison/weibull-lr/behind_best < 3, comparison/ttt/behind_best < 3,
                   comparison/ebul/behind_best < 4, comparison/ubact/behind_best < 4,
                   comparison/nbu2/behind_best < 4, comparison/odl/behind_best > 8,
                   comparison/nrbul/power < 5, nrbul/test/answer = no]
        text: >-
          To look for wear-out alone, use the Weibull likelihood ratio test, whose mean power is
          @{comparison/weibull-lr/power}%, or the total time on test statistic
          (@{comparison/ttt/power}%). The corrected EBUL, UBACT and NBU(2) tests do about as well,
          with @{comparison/ebul/power}%, @{comparison/ubact/power}% and @{comparison/nbu2/power}%.
          ODL has @{comparison/odl/power}%. NRBUL tests for the opposite departure, and does not
          detect wear-out in these samples even if it rejects for small values.
      - requires: [comparison/combined/rank_by_shortfall < 3,
                   comparison/anderson-darling/rank_by_shortfall < 3,
                   comparison/weibull-lr/shortfall > 40]
        text: >-
          If you do not know how the hazard may depart from a constant, use the test of
          @citet{anderson1952} or our own Combined test, which joins several statistics that we
          chose by simulations like these. In no case studied do they fall more than about
          @{comparison/anderson-darling/shortfall} and @{comparison/combined/shortfall} points
          behind the best test, whereas the Weibull likelihood ratio can fall
          @{comparison/weibull-lr/shortfall} points behind.

  - title: A checklist for referees
    anchor: checklist
    passages:
      - steps:
          - >-
            Is any efficiency above its ceiling in Table D? The ceiling for an unknown scale applies
            to every test that does not depend on the unit of time, and the other to any test at
            all. If the paper squares its efficiencies, square the ceilings.
          - >-
            Is any power above the bound in Table D for the same $\theta$ and $n$, by more than its
            Monte Carlo error? The bound is the power of the best test of the exponential of mean 1
            against that one alternative @citep{neyman1933}. Censoring cannot raise it, if the
            censoring law is the same under both hypotheses.
          - >-
            Is the power equal to the level at the exponential, which is $\theta = 0$ for the first
            two families and $\theta = 1$ for the others? If the table has no such row, ask for one.
          - >-
            Is the statistic unchanged when hours are turned into minutes? Replace every $X$ by
            $60X$ in the formula, and see whether the 60 cancels.
          - >-
            Do the critical values shrink? If the measure is zero for the exponential and its
            estimate is asymptotically normal, they go to zero as $1/\sqrt{n}$, so four times the
            sample should about halve them. Values that grow by orders of magnitude, or that settle
            away from zero, do not come from an estimate of the measure.
          - >-
            Does the class hold any distribution besides the exponential? Ask for an example, and
            check that the alternatives of the power table belong to the class.
        table:
          caption: >-
            Table D. What no test can exceed, for the four usual families. LFR is the linear failure
            rate. Powers are for a 5% test.
          header: ['', LFR, Makeham, Weibull, Gamma]
          rows:
            - - Hazard, or for the gamma the density
              - $1 + \theta x$
              - $1 + \theta (1 - e^{-x})$
              - $\theta x^{\theta - 1}$
              - $x^{\theta - 1} e^{-x} / \Gamma(\theta)$
            - - Efficiency, with the scale unknown
              - '@{ebul/test/lfr/ceiling:3}'
              - '@{ebul/test/makeham/ceiling:3}'
              - '@{ebul/test/weibull/ceiling:3}'
              - '@{ebul/test/gamma/ceiling:3}'
            - - Efficiency, with the scale known
              - '@{ebul/test/lfr/ceiling_scale_known:3}'
              - '@{ebul/test/makeham/ceiling_scale_known:3}'
              - '@{ebul/test/weibull/ceiling_scale_known:3}'
              - '@{ebul/test/gamma/ceiling_scale_known:3}'
            - - Power at $\theta = @{bound/theta}$ and $n = 10$
              - '@{bound/lfr/10:2}'
              - '@{bound/makeham/10:2}'
              - '@{bound/weibull/10:2}'
              - '@{bound/gamma/10:2}'
            - - Power at $\theta = @{bound/theta}$ and $n = 20$
              - '@{bound/lfr/20:3}'
              - '@{bound/makeham/20:3}'
              - '@{bound/weibull/20:3}'
              - '@{bound/gamma/20:3}'
      - requires: [nbu2/table-2.3/verdict = reproduced, nrbul/table-6.1/verdict = reproduced,
                   nbu2/table-2.3/100/0.95/printed < nbu2/table-2.3/25/0.95/printed,
                   nrbul/table-6.1/90/0.95/printed > nrbul/table-6.1/25/0.95/printed]
        text: >-
          Question 5 needs some judgement. NBU(2)'s 95% point behaves as expected, and falls from
          @{nbu2/table-2.3/25/0.95/printed} at $n = 25$ to @{nbu2/table-2.3/100/0.95/printed} at
          $n = 100$. But a statistic with third moments nears its limit slowly. NRBUL's 95% point
          rises from @{nrbul/table-6.1/25/0.95/printed} at $n = 25$ to
          @{nrbul/table-6.1/90/0.95/printed} at $n = 90$, and it is right.

  - title: Limits
    anchor: limits
    passages:
      - text: >-
          Five papers, some with authors in common, are no sample of the field, and nothing here is
          a claim about a paper that we have not checked. Our copies are machine-extracted text, so
          a single odd digit or symbol may be the fault of the copy, and @{count/illegible} numbers
          were illegible. Where a paper leaves an input open, such as its censoring law or UBACT's
          kernel and bandwidth, we had to choose it; each Comment lists these choices. Apart from
          the five papers, we have not read the cited works in full. The command “memoryless
          reproduce” recomputes this article and the five Comments.
