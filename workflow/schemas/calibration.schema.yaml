$schema: https://json-schema.org/draft/2020-12/schema
description: The calibration study. config/calibration.yaml explains it.
type: object
properties:
  calibration:
    type: object
    additionalProperties: false
    properties:
      runs: &count {type: integer, minimum: 19}
      bootstrap: *count
      schemes:
        type: object
        additionalProperties:
          type: [object, "null"]
          additionalProperties: false
          required: [law, parameter]
          properties:
            law: {enum: [exponential, uniform, fixed-time, fixed-failures]}
            parameter: {type: number, exclusiveMinimum: 0}
      studies:
        type: object
        additionalProperties:
          type: object
          additionalProperties: false
          required: [title, n, censoring]
          properties:
            title: {type: string}
            runs: *count
            bootstrap: *count
            n: {type: array, items: {type: integer, minimum: 3}}
            censoring: &names {type: array, items: {type: string}}
            tests: *names
            family: {type: string}
            theta: {type: number}
            censored: {enum: [time-on-test, kaplan-meier]}
            rounding: {type: array, items: {type: object, required: [rule]}}
            unround: {type: boolean}
            targets:
              type: object
              additionalProperties: {type: array, minItems: 2, maxItems: 2, items: {type: number}}
