# The calibration study of the tests that users run. A study is every combination of its lists
# `n`, `censoring` and `rounding`, and may override `runs` and `bootstrap`. Lifetimes are unit
# exponential unless it names a `family`. It covers the combined test and `tests` (all by default).
# A target is the allowed range of the rejection rate, for a test and perhaps one alternative.
calibration:
  runs: 5000
  bootstrap: 199
  schemes:
    complete: null
    exponential-25: {law: exponential, parameter: 0.333333}
    exponential-50: {law: exponential, parameter: 1.0}
    uniform: {law: uniform, parameter: 2.0}
    fixed-time: {law: fixed-time, parameter: 1.0}
    fixed-failures: {law: fixed-failures, parameter: 0.6}
  studies:
    size:
      title: Size
      runs: 5400  # so that 5,000 are left where small samples often have too few failures
      n: [10, 30, 100]
      censoring: [complete, exponential-25, exponential-50, uniform, fixed-time, fixed-failures]
      targets: &size {combined: [0.035, 0.06], any: [0.0, 0.065]}
    power:
      title: Power
      n: [80]
      censoring: [exponential-50]
      family: weibull
      theta: 1.5
      tests: [ebul, ttt]
      targets: {ebul ageing: [0.88, 1.0]}
    kaplan-meier:
      title: Size of the Kaplan-Meier plug-in
      n: [30]
      censoring: [exponential-50, fixed-time]
      censored: kaplan-meier
      tests: [odl, ebul, nbu2, nrbul]
      targets: *size
    # Steps and inspection times are in mean lives.
    rounding:
      title: Size with rounded times
      n: [30, 300]
      censoring: [complete]
      rounding: &roundings
        - {rule: nearest, step: 0.01}
        - {rule: nearest, step: 0.1}
        - {rule: up, step: 0.1}
        - {rule: down, step: 0.5}
      tests: []
      targets: &rounded {combined: [0.0, 0.06]}
    rounding-censored:
      title: Size with rounded and censored times
      n: [40]
      censoring: [uniform, fixed-time]
      rounding: *roundings
      tests: []
      targets: *rounded
    rounding-ignored:
      title: Size if rounding were ignored
      n: [30, 300]
      censoring: [complete]
      rounding: *roundings
      unround: false
      tests: []
    inspections:
      title: Size with failures found at uneven inspections
      n: [30]
      censoring: [complete]
      rounding:
        - {rule: inspections, times: [0.1, 0.25, 0.5, 1, 2, 4]}
      tests: []
      targets: {unwarned: [0.0, 0.06]}
    large-sample:
      title: Size of the large-sample calibration
      n: [10000]
      censoring: [complete, exponential-50]
      tests: [odl, ebul, nbu2, nrbul, ttt, hp-dmrl, deshpande, anderson-darling]
      targets: *size
    very-large-sample:
      title: Size of the large-sample calibration, far beyond the simulated size
      n: [100000]
      censoring: [complete]
      tests: [odl, nrbul]
      targets: *size
