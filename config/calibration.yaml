# The calibration study of the test that users run. A study is every combination of its lists
# `n`, `censoring`, `rounding` and `plans`, and may override `runs` and `bootstrap`. Lifetimes are
# unit exponential unless it names a `family`. It covers the combined test and `tests` (all by
# default), and with `verdicts` each verdict and shape.
#
# A target is the allowed range of a rate: of a test's rejections, of a verdict or shape, or of
# another outcome in studies/calibration/rates.py. "any" stands for every test. Tests are
# two-sided, and also one-sided where a target names that alternative.
#
# A plan says how units are observed. Censoring and inspections count from entry.
#   entry: units enter at ages uniform up to this; at_least: time watched before censoring starts
#   inspections: the ages of common inspections; visits: or so many for each unit, at random
#   repairs: n systems are repaired until censored; a Weibull family gives a power-law process
#   rate_variance: of a gamma law for the systems' rates; gap_law, gap_shape: of the gaps
#   ends_given: whether each system's last age is recorded; most_repairs: watching stops at this one
#   groups: so many groups of n, with mean lives from 0.5 to 2, and one test for all
calibration:
  runs: 1500
  bootstrap: 199
  schemes:
    complete: null
    exponential-25: {law: exponential, parameter: 0.333333}
    exponential-50: {law: exponential, parameter: 1.0}
    uniform: {law: uniform, parameter: 2.0}
    wide: {law: uniform, parameter: 3.0}
    fixed-time: {law: fixed-time, parameter: 1.0}
    fixed-failures: {law: fixed-failures, parameter: 0.6}
    failed-5: {law: uniform, parameter: 0.1035}
    failed-15: {law: fixed-time, parameter: 0.1625}
    short: {law: fixed-time, parameter: 0.6}
    warranty: {law: uniform, parameter: 0.12}
    long: {law: fixed-time, parameter: 10}
    uneven: {law: uniform, parameter: 10}
  studies:
    size:
      title: Size
      n: [10, 50]
      censoring: [complete, exponential-50, fixed-time, fixed-failures]
      tests: [odl, ebul, nbu2, nrbul, ttt, hp-dmrl, deshpande, anderson-darling, weibull-lr,
              cox-oakes, moran, klefsjo-ifr, klefsjo-ifra]
      targets: &size {combined: [0.035, 0.06], any: [0.0, 0.065]}
    one-sided:
      title: Size of one-sided tests
      n: [20]
      censoring: [complete, uniform]
      tests: &main [odl, ebul, nbu2, nrbul, ttt, weibull-lr]
      targets:
        combined: [0.035, 0.06]
        combined ageing: [0.035, 0.06]
        combined anti-ageing: [0.035, 0.06]
        any: [0.0, 0.065]
    quadratic:
      title: Size of the tests of quadratic cost
      runs: 1000
      n: [15]
      censoring: [complete, fixed-time]
      tests: [ubact, hp-nbu, baringhaus-henze, henze-meintanis]
      targets: *size
    heavy-censoring:
      title: Size with 5% failed
      n: [150, 300, 5000]
      censoring: [failed-5]
      tests: *main
      targets: *size
    late-entry:
      title: Size with left truncation
      n: [20]
      censoring: [fixed-time]
      plans: [{entry: 2}]
      tests: *main
      targets: *size
    beyond-bootstrap:
      title: Size just beyond the reach of the bootstrap
      n: [201]
      censoring: [fixed-time]
      plans: [{entry: 2}]
      tests: *main
      targets: *size
    kaplan-meier:
      title: Size of the Kaplan-Meier plug-in
      n: [30]
      censoring: [exponential-50]
      censored: kaplan-meier
      tests: [odl, ebul, nbu2, nrbul]
      targets: *size
    large-sample:
      title: Size of the large-sample calibration
      runs: 800
      n: [10000]
      censoring: [exponential-50]
      tests: *main
      targets: *size
    very-large-sample:
      title: Size of the large-sample calibration, far beyond the simulated size
      runs: 300
      n: [100000]
      censoring: [exponential-25]
      tests: [odl, nrbul]
      targets: *size
    inspected:
      title: Size with inspections
      runs: 1000
      n: [30, 250]
      censoring: [uniform]
      plans:
        - {inspections: &uneven [0.1, 0.25, 0.5, 1, 2, 4]}
        - {visits: 1}
        - {visits: 4, entry: 1}
      tests: []
      targets: {combined: [0.0, 0.07]}
    inspected-to-the-end:
      title: Size with inspections until nearly all have failed
      runs: 1000
      n: [30]
      censoring: [complete]
      plans: [{inspections: *uneven}]
      tests: []
      targets: {combined: [0.0, 0.07]}
    groups:
      title: Size and shared shape, each group with its own rate
      runs: 500
      n: [5]
      censoring: [complete, uniform]
      plans: [{groups: 10}]
      tests: []
      targets: {combined: [0.035, 0.06], shape covered: [0.9, 1.0], groups differ: [0.0, 0.05]}

    # Shapes. Each unit is watched for 1 to 4, unless the design says otherwise.
    bathtub:
      title: A bathtub, in a small sample
      runs: 500
      n: [50]
      censoring: [wide]
      family: steep-bathtub
      theta: 5
      plans: &watched [{at_least: 1}, {at_least: 1, entry: 0.3}]
      tests: []
      verdicts: true
      targets: &true-spans
        false rise: [0.0, 0.05]
        false fall: [0.0, 0.05]
        B10 life covered: [0.9, 1.0]
        median life covered: [0.9, 1.0]
        change covered: [0.9, 1.0]
    bathtub-named:
      title: A bathtub
      runs: 1000
      n: [250]
      censoring: [wide]
      family: steep-bathtub
      theta: 5
      plans: [{at_least: 1}]
      tests: []
      verdicts: true
      targets: {<<: *true-spans, bathtub: [0.95, 1.0]}
    bathtub-late:
      title: A bathtub whose young ages are seen badly
      runs: 400
      n: [250]
      censoring: [wide]
      family: steep-bathtub
      theta: 5
      plans: [{at_least: 1, entry: 0.3}, {at_least: 1, visits: 4}]
      tests: []
      verdicts: true
      targets: *true-spans
    cure:
      title: A hump from units of which most never fail, in a small sample
      runs: 500
      n: [25, 50]
      censoring: [wide]
      family: cure
      theta: 0.3
      plans: *watched
      tests: []
      verdicts: true
      targets: &hump {<<: *true-spans, early failures: [0.0, 0.1], wear-out: [0.0, 0.05]}
    cure-named:
      title: A hump from units of which most never fail
      runs: 1000
      n: [250]
      censoring: [wide]
      family: cure
      theta: 0.3
      plans: [{at_least: 1}]
      tests: []
      verdicts: true
      targets: {<<: *hump, hump: [0.8, 1.0]}
    cure-late:
      title: The same hump, with left truncation
      runs: 500
      n: [250]
      censoring: [wide]
      family: cure
      theta: 0.3
      plans: [{at_least: 1, entry: 0.3}]
      tests: []
      verdicts: true
      targets: *hump
    cure-inspected:
      title: The same hump, inspected
      runs: 300
      n: [50, 250]
      censoring: [wide]
      family: cure
      theta: 0.3
      plans: &inspected
        - {at_least: 1, inspections: *uneven}
        - {at_least: 1, visits: 1}
        - {at_least: 1, visits: 4}
      tests: []
      verdicts: true
      targets: *hump
    hump:
      title: A hump, followed by a quiet time
      runs: 400
      n: [100]
      censoring: [short, uniform]
      family: hump
      theta: 0.15
      plans: [{}, {entry: 0.2}]
      tests: []
      verdicts: true
      targets: *hump
    lognormal:
      title: A lognormal hump
      runs: 400
      n: [250]
      censoring: [wide]
      family: lognormal
      theta: 1
      plans: *watched
      tests: []
      verdicts: true
      targets: &gentle-hump {<<: *true-spans, wear-out: [0.0, 0.1]}
    inverse-gaussian:
      title: An inverse Gaussian hump
      runs: 400
      n: [250]
      censoring: [wide]
      family: inverse-gaussian
      theta: 1
      plans: [{at_least: 1}]
      tests: []
      verdicts: true
      targets: *gentle-hump
    jump-up:
      title: A hazard that jumps up, and is otherwise flat
      runs: 600
      n: [250]
      censoring: [wide]
      family: jump
      theta: 3
      plans: &flat [{at_least: 1}, {at_least: 1, entry: 0.3}, {at_least: 1, visits: 4}]
      tests: []
      verdicts: true
      targets: *true-spans
    jump-down:
      title: A hazard that jumps down, and is otherwise flat
      runs: 600
      n: [250]
      censoring: [wide]
      family: jump
      theta: 0.3
      plans: *flat
      tests: []
      verdicts: true
      targets: *true-spans
    weak-units:
      title: A few weak units
      runs: 400
      n: [300]
      censoring: [complete, failed-15]
      family: weak-units
      theta: 0.06
      tests: []
      verdicts: true
      targets: *true-spans
    weak-tenth:
      title: A tenth of the units are weak
      runs: 400
      n: [250]
      censoring: [wide]
      family: weak-units
      theta: 0.1
      plans: [{at_least: 1}]
      tests: []
      verdicts: true
      targets: {<<: *true-spans, early failures: [0.9, 1.0]}
    falling:
      title: A steady fall
      runs: 500
      n: [50]
      censoring: [wide]
      family: weibull
      theta: 0.7
      plans: &steady [{at_least: 1}, {at_least: 1, entry: 0.3}, {at_least: 1, inspections: *uneven}]
      tests: []
      verdicts: true
      targets: &weibull
        <<: *true-spans
        fit refused: [0.0, 0.07]
        shape covered: [0.92, 1.0]
        scale covered: [0.92, 1.0]
        B10 covered: [0.92, 1.0]
    rising:
      title: A steady rise
      runs: 500
      n: [50]
      censoring: [wide]
      family: weibull
      theta: 1.5
      plans: *steady
      tests: []
      verdicts: true
      targets: *weibull
    rising-in-groups:
      title: A steady rise, each group with its own rate
      runs: 200
      n: [20]
      censoring: [uniform]
      family: weibull
      theta: 1.5
      plans: [{groups: 5}]
      tests: []
      verdicts: true
      targets: {false rise: [0.0, 0.05], false fall: [0.0, 0.05], groups differ: [0.0, 0.05]}
    power:
      title: Power
      runs: 800
      n: [80]
      censoring: [exponential-50]
      family: weibull
      theta: 1.5
      tests: [ebul, ttt]
      targets: {ebul ageing: [0.88, 1.0]}

    # More distributions, each also with left truncation, inspections and rounding.
    wide-lognormal: &wide-lognormal
      title: A wider lognormal hump
      runs: 200
      n: [250]
      censoring: [wide]
      family: lognormal
      theta: 1.2
      plans: &varied
        - {at_least: 1}
        - {at_least: 1, entry: 0.15}
        - {at_least: 1, inspections: [0.05, 0.2, 0.4, 0.7, 1, 1.5, 2, 3]}
      tests: []
      verdicts: true
      targets: *gentle-hump
    wide-lognormal-rounded:
      <<: *wide-lognormal
      plans: [{at_least: 1}]
      rounding: &fine [{rule: nearest, step: 0.05}]
    fatigue: &fatigue
      title: A Birnbaum-Saunders hump
      runs: 200
      n: [250]
      censoring: [wide]
      family: birnbaum-saunders
      theta: 1.1
      plans: *varied
      tests: []
      verdicts: true
      targets: *gentle-hump
    fatigue-rounded:
      <<: *fatigue
      plans: [{at_least: 1}]
      rounding: *fine
    more-weak-units: &more-weak-units
      title: More weak units
      runs: 200
      n: [250]
      censoring: [wide]
      family: weak-units
      theta: 0.15
      plans: *varied
      tests: []
      verdicts: true
      targets: *true-spans
    more-weak-units-rounded:
      <<: *more-weak-units
      plans: [{at_least: 1}]
      rounding: *fine
    lomax: &lomax
      title: A Lomax fall
      runs: 200
      n: [250]
      censoring: [wide]
      family: lomax
      theta: 1.5
      plans: *varied
      tests: []
      verdicts: true
      targets: *true-spans
    lomax-rounded:
      <<: *lomax
      plans: [{at_least: 1}]
      rounding: *fine
    shocks: &shocks
      title: Random shocks, then wear
      runs: 200
      n: [100]
      censoring: [wide]
      family: shocks-and-wear
      theta: 4
      plans: *varied
      tests: []
      verdicts: true
      targets: *true-spans
    shocks-rounded:
      <<: *shocks
      plans: [{at_least: 1}]
      rounding: *fine
    threshold: &threshold
      title: Wear after a threshold
      runs: 200
      n: [100]
      censoring: [wide]
      family: threshold
      theta: 0.3
      plans: *varied
      tests: []
      verdicts: true
      targets: *true-spans
    threshold-rounded:
      <<: *threshold
      plans: [{at_least: 1}]
      rounding: *fine
    steeper-rise: &steeper-rise
      title: A steeper steady rise
      runs: 200
      n: [50]
      censoring: [wide]
      family: weibull
      theta: 1.7
      plans: *varied
      tests: []
      verdicts: true
      targets: *weibull
    steeper-rise-rounded:
      <<: *steeper-rise
      plans: [{at_least: 1}]
      rounding: *fine
    steeper-fall: &steeper-fall
      title: A steeper steady fall
      runs: 200
      n: [50]
      censoring: [wide]
      family: weibull
      theta: 0.6
      plans: *varied
      tests: []
      verdicts: true
      targets: *weibull
    steeper-fall-rounded:
      <<: *steeper-fall
      plans: [{at_least: 1}]
      rounding: *fine

    # The knots, the intervals and the rules that name a shape were chosen without these cells.
    log-logistic: &log-logistic
      title: A log-logistic hump
      runs: 300
      n: [250]
      censoring: [wide]
      family: log-logistic
      theta: 1.7
      plans: &held-out
        - {at_least: 1}
        - {at_least: 1, entry: 0.1}
        - {at_least: 1, inspections: [0.03, 0.15, 0.3, 0.6, 0.9, 1.3, 1.8, 2.5]}
        - {at_least: 1, visits: 6}
      tests: []
      verdicts: true
      targets: *gentle-hump
    log-logistic-rounded:
      <<: *log-logistic
      plans: [{at_least: 1}]
      rounding: &held-out-step [{rule: up, step: 0.02}]
    weak-eighth: &weak-eighth
      title: An eighth of the units are weak
      runs: 300
      n: [250]
      censoring: [wide]
      family: weak-units
      theta: 0.125
      plans: *held-out
      tests: []
      verdicts: true
      targets: *true-spans
    weak-eighth-rounded:
      <<: *weak-eighth
      plans: [{at_least: 1}]
      rounding: *held-out-step
    gompertz: &gompertz
      title: A Gompertz rise
      runs: 300
      n: [50]
      censoring: [wide]
      family: gompertz
      theta: 2
      plans: *held-out
      tests: []
      verdicts: true
      targets: *true-spans
    gompertz-rounded:
      <<: *gompertz
      plans: [{at_least: 1}]
      rounding: *held-out-step
    gamma-fall: &gamma-fall
      title: A gamma fall
      runs: 300
      n: [100]
      censoring: [wide]
      family: gamma
      theta: 0.6
      plans: *held-out
      tests: []
      verdicts: true
      targets: *true-spans
    gamma-fall-rounded:
      <<: *gamma-fall
      plans: [{at_least: 1}]
      rounding: *held-out-step
    additive: &additive
      title: An additive Weibull bathtub
      runs: 300
      n: [100]
      censoring: [wide]
      family: bathtub
      theta: 3
      plans: *held-out
      tests: []
      verdicts: true
      targets: *true-spans
    additive-rounded:
      <<: *additive
      plans: [{at_least: 1}]
      rounding: *held-out-step

    # Repairs. "any shape" is a claim that systems deteriorate, improve or do both.
    repairs:
      title: Size with Poisson repairs
      runs: 1000
      n: [10]
      censoring: [uneven]
      plans:
        - {repairs: true}
        - {repairs: true, ends_given: false}
        - {repairs: true, ends_given: false, most_repairs: 4}
      tests: [ttt]
      targets: {any: [0.0, 0.065], any shape: [0.0, 0.065]}
    not-poisson:
      title: Claims for systems that do not change, but are no Poisson process
      runs: 800
      n: [1, 30]
      censoring: [uneven]
      plans:
        - {repairs: true, at_least: 2, gap_law: weibull, gap_shape: 3}
        - {repairs: true, at_least: 2, gap_law: weibull, gap_shape: 0.6}
        - {repairs: true, at_least: 2, rate_variance: 1}
      tests: []
      targets: {any shape: [0.0, 0.065]}
    deteriorating:
      title: Claims for systems that deteriorate
      runs: 400
      n: [3, 10]
      censoring: [wide]
      family: weibull
      theta: 1.5
      plans: [{repairs: true, at_least: 2}]
      tests: []
      verdicts: true

    # Steps and inspection times are in mean lives, or in Weibull scales.
    rounding:
      title: Size with rounded times
      runs: 600
      n: [300]
      censoring: [complete, uniform]
      rounding:
        - {rule: nearest, step: 0.1}
        - {rule: up, step: 0.1}
        - {rule: down, step: 0.5}
      tests: []
      targets: &rounded {combined: [0.0, 0.06], ties warning: [0.0, 0.01]}
    rounding-censored:
      title: Size with rounded and censored times, in a small sample
      runs: 500
      n: [40]
      censoring: [fixed-time]
      rounding: [{rule: up, step: 0.1}]
      tests: []
      targets: *rounded
    rounding-ignored:
      title: Size if rounding were ignored
      runs: 200
      n: [300]
      censoring: [complete]
      rounding: [{rule: up, step: 0.1}]
      unround: false
      tests: []
    survivors:
      title: Size with rounded times, survivors being lost during a step or seen through it
      runs: 300
      n: [5000]
      censoring: [uniform]
      rounding:
        - {rule: up, step: 0.25}
        - {rule: up, step: 0.25, whole_steps: true}
        - {rule: down, step: 0.25, whole_steps: true}
      tests: []
      targets: *rounded
    survivors-stated:
      title: Size with rounded times, if the user says how survivors were seen
      runs: 400
      n: [30000]
      censoring: [uniform]
      rounding:
        - {rule: up, step: 0.1, stated: true}
        - {rule: up, step: 0.1, whole_steps: true, stated: true}
      tests: []
      targets: *rounded
    warranty:
      title: Size with monthly warranty returns
      runs: 500
      n: [100000]
      censoring: [warranty]
      rounding: [{rule: up, step: 0.01}, {rule: up, step: 0.01, whole_steps: true}]
      tests: []
      targets: *rounded
    rounding-entry:
      title: Size with rounded ages, and left truncation or repairs
      runs: 500
      n: [300]
      censoring: [uniform]
      rounding: [{rule: up, step: 0.1}]
      plans: [{entry: 2}, {repairs: true}]
      tests: []
      targets: *rounded
    rounded-falling:
      title: Intervals for a falling hazard, from rounded times
      runs: 400
      n: [300]
      censoring: [uneven]
      family: weibull
      theta: 0.5
      rounding: &coarse [{rule: up, step: 0.3}, {rule: nearest, step: 0.3}, {rule: down, step: 0.3}]
      tests: []
      verdicts: true
      targets: &rounded-weibull
        <<: *weibull
        ties warning: [0.0, 0.01]
    rounded-rising:
      title: Intervals for a rising hazard, from rounded times
      runs: 400
      n: [300]
      censoring: [complete]
      family: weibull
      theta: 3
      rounding: *coarse
      tests: []
      verdicts: true
      targets: *rounded-weibull
    inspections:
      title: Size if failures found at uneven inspections are given as exact
      runs: 500
      n: [30]
      censoring: [complete]
      rounding:
        - {rule: inspections, times: *uneven}
      tests: []
      targets: {unwarned: [0.0, 0.06]}
