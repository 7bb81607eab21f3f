$schema: https://json-schema.org/draft/2020-12/schema
description: The comparison of all tests. config/comparison.yaml explains it.
type: object
properties:
  comparison:
    type: object
    additionalProperties: false
    properties:
      share: {type: number, exclusiveMinimum: 0, maximum: 1}
      level: {type: number, minimum: 0.005, maximum: 0.25}
      sizes:
        type: array
        minItems: 1
        uniqueItems: true
        items: {type: integer, minimum: 8, maximum: 1000}
      censored_share: {type: number, minimum: 0.01, maximum: 0.6}
      alternatives:
        type: object
        properties:
          ageing:
            type: object
            additionalProperties: false
            properties:
              lfr: &above_zero {$ref: "#/$defs/thetas", minItems: 1, items: {exclusiveMinimum: 0}}
              makeham: *above_zero
              weibull: &above_one {$ref: "#/$defs/thetas", minItems: 1, items: {exclusiveMinimum: 1}}
              gamma: *above_one
        propertyNames: {type: string, not: {const: "null"}}
        additionalProperties:
          type: object
          propertyNames: {enum: [lfr, makeham, weibull, gamma, lognormal, mixture, bathtub]}
          additionalProperties: {$ref: "#/$defs/thetas"}
      tuning:
        type: object
        additionalProperties:
          type: object
          minProperties: 1
          maxProperties: 2
          additionalProperties: {type: array, minItems: 2, maxItems: 2, items: {type: number}}
      claims:
        type: object
        additionalProperties:
          type: object
          additionalProperties: false
          required: [says]
          properties:
            says: {type: string}
            rivals:
              type: array
              items: {enum: [odl, ebul, nbu2, ubact, nrbul, ttt, hp-nbu, hp-dmrl, deshpande]}
$defs:
  thetas: {type: array, uniqueItems: true, items: {type: number, minimum: 0.05, maximum: 20}}
