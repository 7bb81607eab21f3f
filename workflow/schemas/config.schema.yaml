$schema: https://json-schema.org/draft/2020-12/schema
description: The settings of a build. config/config.yaml explains each.
type: object
additionalProperties: false
properties:
  format: {const: 1}
  seed: {type: integer, minimum: 0}
  replications: {type: integer, minimum: 500}
  shard_size: {type: integer, minimum: 2500}
  example_replications: {type: integer, minimum: 499}
  dataset_replications: {type: integer, minimum: 99}
  auditor_trials: {type: integer, minimum: 20}
  data_folders: &names {type: array, items: {type: string}}
  datasets: *names
  study:
    type: object
    additionalProperties: false
    properties:
      sizes: &sizes {type: array, minItems: 1, uniqueItems: true, items: {type: integer, minimum: 3}}
      levels:
        type: array
        minItems: 1
        uniqueItems: true
        items: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1}
      censored_share: {type: number, exclusiveMinimum: 0, maximum: 0.9}
      power_sizes: *sizes
      power_theta: &positive {type: number, exclusiveMinimum: 0}
      curve_size: {type: integer, minimum: 3}
      curve_thetas:
        type: object
        additionalProperties: false
        properties:
          lfr: &from_zero {type: array, minItems: 1, items: {type: number, minimum: 0}}
          makeham: *from_zero
          weibull: &positives {type: array, minItems: 1, items: *positive}
          gamma: *positives
      means: *positives
      large_sizes: *sizes
  # Each of these has a schema of its own.
  calibration: {type: object}
  comparison: {type: object}
