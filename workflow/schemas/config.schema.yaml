# Written by `make schemas`.
$schema: https://json-schema.org/draft/2020-12/schema
title: Config
description: The settings of a build. The files in config/ explain each.
type: object
properties:
  format:
    enum: [1]
  seed: {minimum: 0, type: integer}
  replications: {minimum: 500, maximum: 1000000000, type: integer}
  shard_size: {minimum: 2500, type: integer}
  example_replications: {minimum: 499, maximum: 1000000, type: integer}
  dataset_replications: {minimum: 99, maximum: 1000000, type: integer}
  auditor_trials: {minimum: 20, maximum: 1000000, type: integer}
  data_folders:
    type: array
    items: {type: string}
  datasets:
    type: array
    items: {type: string}
  study: {$ref: '#/$defs/Study'}
  calibration: {$ref: '#/$defs/CalibrationSettings'}
  comparison: {$ref: '#/$defs/ComparisonSettings'}
additionalProperties: false
$defs:
  Study:
    title: Study
    type: object
    properties:
      sizes:
        minItems: 1
        maxItems: 10000
        uniqueItems: true
        type: array
        items: {minimum: 3, maximum: 10000000, type: integer}
      levels:
        minItems: 1
        maxItems: 10000
        uniqueItems: true
        type: array
        items:
          type: [integer, number]
          exclusiveMinimum: 0
          exclusiveMaximum: 1
      censored_share:
        type: [integer, number]
        exclusiveMinimum: 0
        maximum: 0.9
      power_sizes:
        minItems: 1
        maxItems: 10000
        uniqueItems: true
        type: array
        items: {minimum: 3, maximum: 10000000, type: integer}
      power_theta:
        type: [integer, number]
        exclusiveMinimum: 0
        maximum: 1000000
      curve_size: {minimum: 3, maximum: 10000000, type: integer}
      curve_thetas:
        propertyNames:
          enum: [lfr, makeham, weibull, gamma]
        allOf:
        - properties:
            weibull:
              items: {exclusiveMinimum: 0}
            gamma:
              items: {exclusiveMinimum: 0}
        type: object
        additionalProperties:
          minItems: 1
          type: array
          items:
            type: [integer, number]
            minimum: 0
            maximum: 1000000
      means:
        minItems: 1
        type: array
        items:
          type: [integer, number]
          exclusiveMinimum: 0
      large_sizes:
        minItems: 1
        maxItems: 10000
        uniqueItems: true
        type: array
        items: {minimum: 3, maximum: 10000000, type: integer}
    additionalProperties: false
  CalibrationSettings:
    title: CalibrationSettings
    type: object
    properties:
      runs: {minimum: 19, type: integer}
      bootstrap: {minimum: 19, type: integer}
      schemes:
        type: object
        additionalProperties:
          type: ['null', object]
          title: CensoringLaw
          properties:
            law:
              enum: &id001 [exponential, fixed-failures, fixed-time, uniform]
            parameter:
              type: [integer, number]
              exclusiveMinimum: 0
          additionalProperties: false
          if:
            required: &id002 [law]
            properties:
              law: {const: fixed-failures}
          then:
            properties:
              parameter: {maximum: 1}
      studies:
        type: object
        additionalProperties: {$ref: '#/$defs/CalibrationStudy'}
    additionalProperties: false
  CensoringLaw:
    title: CensoringLaw
    type: object
    properties:
      law:
        enum: *id001
      parameter:
        type: [integer, number]
        exclusiveMinimum: 0
    additionalProperties: false
    if:
      required: *id002
      properties:
        law: {const: fixed-failures}
    then:
      properties:
        parameter: {maximum: 1}
  CalibrationStudy:
    title: CalibrationStudy
    type: object
    properties:
      title: {type: string}
      n:
        type: array
        items: {minimum: 1, type: integer}
      censoring:
        type: array
        items: {type: string}
      runs: {minimum: 19, type: integer}
      bootstrap: {minimum: 19, type: integer}
      tests:
        type: array
        items: {type: string}
      family: {type: string}
      theta:
        type: [integer, number]
      censored:
        enum: [kaplan-meier, time-on-test]
      rounding:
        type: array
        items: {$ref: '#/$defs/Recording'}
      unround: {type: boolean}
      plans:
        type: array
        items: {$ref: '#/$defs/ObservationPlan'}
      verdicts: {type: boolean}
      targets:
        type: object
        additionalProperties:
          minItems: 2
          maxItems: 2
          type: array
          items:
            type: [integer, number]
    additionalProperties: false
  Recording:
    title: Recording
    description: Times are rounded to a `step`, or failures are found at inspections at `times`.
    type: object
    properties:
      rule: {type: string}
      step:
        type: [integer, number]
      times:
        type: array
        items:
          type: [integer, number]
      whole_steps: {type: boolean}
      stated: {type: boolean}
  ObservationPlan:
    title: ObservationPlan
    description: How units are observed, beyond censoring. config/calibration.yaml explains the fields.
    type: object
    properties:
      entry: {minimum: 0, maximum: 5, type: number}
      at_least: {minimum: 0, maximum: 100, type: number}
      inspections:
        type: array
        items:
          type: [integer, number]
      visits: {minimum: 0, maximum: 100, type: integer}
      repairs: {type: boolean}
      rate_variance: {minimum: 0, maximum: 10, type: number}
      gap_shape: {minimum: 0.5, maximum: 100, type: number}
      gap_law:
        enum: [gamma, weibull]
      ends_given: {type: boolean}
      most_repairs: {minimum: 1, type: integer}
      groups: {minimum: 1, maximum: 200, type: integer}
    additionalProperties: false
  ComparisonSettings:
    title: ComparisonSettings
    type: object
    properties:
      share:
        type: [integer, number]
        exclusiveMinimum: 0
        maximum: 1
      level:
        type: [integer, number]
        minimum: 0.005
        maximum: 0.25
      sizes:
        minItems: 1
        uniqueItems: true
        type: array
        items: {minimum: 8, maximum: 1000, type: integer}
      censored_share:
        type: [integer, number]
        minimum: 0.01
        maximum: 0.6
      alternatives:
        propertyNames:
          type: string
          not: {const: 'null'}
        allOf:
        - properties:
            ageing:
              additionalProperties: false
              properties:
                lfr:
                  minItems: 1
                  items: {exclusiveMinimum: 0}
                makeham:
                  minItems: 1
                  items: {exclusiveMinimum: 0}
                weibull:
                  minItems: 1
                  items: {exclusiveMinimum: 1}
                gamma:
                  minItems: 1
                  items: {exclusiveMinimum: 1}
        type: object
        additionalProperties:
          propertyNames:
            enum: [lfr, makeham, weibull, gamma, lognormal, mixture, bathtub]
          type: object
          additionalProperties:
            uniqueItems: true
            type: array
            items:
              type: [integer, number]
              minimum: 0.05
              maximum: 20
      tuning:
        type: object
        additionalProperties:
          minProperties: 1
          maxProperties: 2
          type: object
          additionalProperties:
            minItems: 2
            maxItems: 2
            type: array
            items:
              type: [integer, number]
      claims:
        type: object
        additionalProperties: {$ref: '#/$defs/EfficiencyClaim'}
    additionalProperties: false
  EfficiencyClaim:
    title: EfficiencyClaim
    type: object
    properties:
      says: {type: string}
      rivals:
        type: array
        items:
          enum: [deshpande, ebul, hp-dmrl, hp-nbu, nbu2, nrbul, odl, ttt, ubact]
      families:
        type: array
        items:
          enum: [gamma, lfr, makeham, weibull]
    additionalProperties: false
