$schema: https://json-schema.org/draft/2020-12/schema
description: A paper. docs/adding-a-paper.md explains each field.
type: object
additionalProperties: false
required: [citation, measure]
properties:
  format: {const: 1}
  name: {$ref: "#/$defs/text"}
  citation:
    type: [string, object]
    minLength: 1
    additionalProperties: false
    required: [title]
    properties:
      authors: {$ref: "#/$defs/text"}
      title: {$ref: "#/$defs/text"}
      journal: {$ref: "#/$defs/text"}
      year: {type: integer}
      doi: {$ref: "#/$defs/text"}
  ageing_class:
    type: object
    additionalProperties: false
    properties:
      name: {$ref: "#/$defs/text"}
      summary: {$ref: "#/$defs/text"}
      definition: {$ref: "#/$defs/text"}
      remark: {$ref: "#/$defs/text"}
      condition: {enum: [odl, ebul, nbu2, ubact, nrbul]}
  measure: {$ref: "#/$defs/text"}
  parameters: {$ref: "#/$defs/parameters"}
  stated:
    type: object
    additionalProperties: false
    properties:
      complete: {$ref: "#/$defs/settings"}
      censored: {$ref: "#/$defs/settings"}
  normal_rule:
    type: object
    additionalProperties: false
    required: [label, divide_by]
    properties:
      label: {$ref: "#/$defs/text"}
      divide_by: {enum: [deviation, variance, ubact.variance]}
      stated: {$ref: "#/$defs/settings"}
  open_choices:
    type: object
    additionalProperties: false
    properties:
      censoring: {type: array, items: {$ref: "#/$defs/censoring"}}
      parameters:
        type: object
        additionalProperties: {type: array, minItems: 1, items: {type: [number, string]}}
  tables: {type: array, items: {$ref: "#/$defs/table"}}
  examples:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [id, dataset]
      properties:
        id: {$ref: "#/$defs/id"}
        label: {$ref: "#/$defs/text"}
        dataset: {$ref: "#/$defs/text"}
        stated: {$ref: "#/$defs/settings"}
  printings: {type: object, additionalProperties: {$ref: "#/$defs/printing"}}
  statements:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [id]
      properties:
        id: {$ref: "#/$defs/id"}
        label: {$ref: "#/$defs/text"}
        quantity: {$ref: "#/$defs/quantity"}
        corrected: {$ref: "#/$defs/quantity"}
        family: {$ref: "#/$defs/family"}
        formula: {$ref: "#/$defs/text"}
        parameters: {$ref: "#/$defs/parameters"}
        quotes:
          type: object
          additionalProperties: false
          required: [table, row, column]
          properties: {table: {type: string}, row: {type: string}, column: {type: string}}
  claims:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [label, kind]
      properties:
        label: {$ref: "#/$defs/text"}
        kind: {enum: [inequality, closure-under-convolution, closure-under-mixture]}
        among: {enum: [class, ageing]}
        at: {type: array, minItems: 1, items: {$ref: "#/$defs/parameters"}}
  readings:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [id, says, items, set]
      properties:
        id: {$ref: "#/$defs/id"}
        says: {$ref: "#/$defs/text"}
        items: {type: array, minItems: 1, items: {$ref: "#/$defs/id"}}
        set: {$ref: "#/$defs/settings"}
        open_choice: {type: boolean}

$defs:
  text: {type: string, minLength: 1}
  id: {type: string, pattern: "^[A-Za-z0-9][A-Za-z0-9._-]*$"}
  family: {enum: [lfr, makeham, weibull, gamma]}
  positive: {type: number, exclusiveMinimum: 0}
  probability: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1}
  parameters:
    type: object
    propertyNames: {type: string}
    additionalProperties: {type: [number, string]}
  quantity:
    enum: [variance, deviation, influence, slope, signed-slope, efficiency, ubact.phi-1,
           ubact.phi-2, ubact.phi-3, ubact.zeta, ubact.variance, ubact.slope, ubact.efficiency,
           ubact.slope-with-sign-reversed, ubact.efficiency-with-sign-reversed]
  censoring:
    type: object
    additionalProperties: false
    required: [law, parameter]
    properties:
      law: {enum: [exponential, uniform, fixed-time, fixed-failures]}
      parameter: {$ref: "#/$defs/positive"}
    if: {required: [law], properties: {law: {const: fixed-failures}}}
    then: {properties: {parameter: {maximum: 1}}}
  printing:
    type: object
    additionalProperties: false
    properties:
      listed: {type: boolean}
      unit: {$ref: "#/$defs/text"}
      divide_by: {$ref: "#/$defs/positive"}
      decimals: {type: integer, minimum: 0}
      values: {type: array, minItems: 2, items: {type: number}}
      differences:
        type: array
        items:
          type: object
          additionalProperties: false
          minProperties: 1
          properties:
            was: {type: number}
            printed: {type: number, minimum: 0}
            censored: {type: boolean}
  settings:
    type: object
    additionalProperties: false
    properties:
      form: {enum: [complete, kaplan-meier, product-sums, nbu2-triple-sum, ubact-double-sum]}
      scaling: {enum: [standardise, divide, none]}
      mean_power: {type: number}
      mean: {enum: [estimated, plain]}
      divisor: {enum: [n^2, n(n-1)]}
      moments: {enum: [survival-sum, lagged-jumps, inside-product]}
      ties: {enum: [failures-first, censored-first]}
      parameters: {$ref: "#/$defs/parameters"}
      censoring: {$ref: "#/$defs/censoring"}
      tail: {enum: [upper, lower, above-lower-point]}
      data: {$ref: "#/$defs/printing"}
      factor: {type: [number, string]}
      quantity: {$ref: "#/$defs/quantity"}
      formula: {$ref: "#/$defs/text"}
      normal_points:
        type: object
        additionalProperties: false
        required: [variance]
        properties:
          variance: {$ref: "#/$defs/quantity"}
          two_sided: {type: boolean}
          decimals: {type: integer, minimum: 0}
  table:
    type: object
    additionalProperties: false
    required: [id, kind]
    properties:
      id: {$ref: "#/$defs/id"}
      label: {$ref: "#/$defs/text"}
      figure: {$ref: "#/$defs/text"}
      kind: {enum: [critical-values, power, efficiency, relative-efficiency]}
      stated: {$ref: "#/$defs/settings"}
      censoring: {$ref: "#/$defs/censoring"}
      replications: {type: integer, minimum: 100}
      alpha: {$ref: "#/$defs/probability"}
      sizes: {type: array, minItems: 1, uniqueItems: true, items: {type: integer, minimum: 2}}
      levels: {type: array, minItems: 1, uniqueItems: true, items: {$ref: "#/$defs/probability"}}
      families: {type: array, minItems: 1, uniqueItems: true, items: {$ref: "#/$defs/family"}}
      thetas: {type: array, minItems: 1, uniqueItems: true, items: {type: number, minimum: 0}}
      ratios_of: {$ref: "#/$defs/id"}
      comparators:
        type: object
        additionalProperties: {enum: [odl, ebul, nbu2, ubact, nrbul, ttt, hp-nbu, hp-dmrl, deshpande]}
      against:
        type: object
        additionalProperties: false
        required: [parameter, from, to]
        properties: {parameter: {type: string}, from: {type: number}, to: {type: number}}
    allOf:
      - if: {required: [kind], properties: {kind: {const: critical-values}}}
        then: {required: [sizes, levels, replications]}
      - if: {required: [kind], properties: {kind: {const: power}}}
        then: {required: [sizes, families, thetas, replications]}
      - if: {required: [kind], properties: {kind: {const: efficiency}}}
        then: {required: [families]}
      - if: {required: [kind], properties: {kind: {const: relative-efficiency}}}
        then: {required: [families, ratios_of]}
