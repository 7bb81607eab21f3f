# Written by `make schemas`.
$schema: https://json-schema.org/draft/2020-12/schema
title: PaperDescription
description: A paper. docs/adding-a-paper.md explains each field.
type: object
properties:
  citation:
    type: [object, string]
    minLength: 1
    title: PaperCitation
    properties:
      title: {minLength: 1, type: string}
      authors: {minLength: 1, type: string}
      journal: {minLength: 1, type: string}
      year: {type: integer}
      doi: {minLength: 1, type: string}
    required: &id001 [title]
    additionalProperties: false
  measure: {minLength: 1, type: string}
  weight: {minLength: 1, type: string}
  format:
    enum: [1]
  name: {minLength: 1, type: string}
  ageing_class: {$ref: '#/$defs/AgeingClass'}
  parameters:
    type: object
    additionalProperties:
      type: [integer, number, string]
  stated: {$ref: '#/$defs/StatedMethod'}
  normal_rule: {$ref: '#/$defs/NormalRule'}
  open_choices: {$ref: '#/$defs/OpenChoices'}
  tables:
    type: array
    items: {$ref: '#/$defs/PaperTable'}
  examples:
    type: array
    items: {$ref: '#/$defs/Example'}
  printings:
    type: object
    additionalProperties: {$ref: '#/$defs/Printing'}
  statements:
    type: array
    items: {$ref: '#/$defs/Statement'}
  claims:
    type: array
    items: {$ref: '#/$defs/Claim'}
  readings:
    type: array
    items: {$ref: '#/$defs/OwnReading'}
  misprints:
    type: array
    items: {$ref: '#/$defs/Misprint'}
required: [citation]
additionalProperties: false
if:
  not:
    required: [weight]
then:
  required: [measure]
$defs:
  PaperCitation:
    title: PaperCitation
    type: object
    properties:
      title: {minLength: 1, type: string}
      authors: {minLength: 1, type: string}
      journal: {minLength: 1, type: string}
      year: {type: integer}
      doi: {minLength: 1, type: string}
    required: *id001
    additionalProperties: false
  AgeingClass:
    title: AgeingClass
    type: object
    properties:
      name: {minLength: 1, type: string}
      abbreviation: {minLength: 1, type: string}
      place: {minLength: 1, type: string}
      summary: {minLength: 1, type: string}
      condition: {minLength: 1, type: string}
      ageing: {type: boolean}
      definition: {minLength: 1, type: string}
      remark: {minLength: 1, type: string}
      others:
        type: object
        additionalProperties: {minLength: 1, type: string}
    required: []
    additionalProperties: false
  StatedMethod:
    title: StatedMethod
    type: object
    properties:
      complete: {$ref: '#/$defs/Settings'}
      censored: {$ref: '#/$defs/Settings'}
      complete_at: {minLength: 1, type: string}
      censored_at: {minLength: 1, type: string}
    required: []
    additionalProperties: false
  Settings:
    title: Settings
    description: How a number is computed.
    type: object
    properties:
      form:
        enum: [complete, kaplan-meier, nbu2-full-sums, nbu2-triple-sum, product-sums, ubact-double-sum]
      scaling:
        enum: [divide, none, standardise]
      mean_power:
        type: [integer, number]
      mean:
        enum: [estimated, plain]
      divisor:
        enum: [n(n-1), n^2]
      moments:
        enum: [inside-product, lagged-jumps, spacing-inside, spacing-inside-lagged-mean, survival-sum]
      average:
        enum: [u-statistic, v-statistic]
      printed_as: {minLength: 1, type: string}
      ties:
        enum: [censored-first, failures-first]
      parameters:
        type: object
        additionalProperties:
          type: [integer, number, string]
      censoring: {$ref: '#/$defs/CensoringLaw'}
      censoring_from:
        enum: [lifetime-law]
      tail:
        enum: [above-lower-point, lower, upper]
      data: {$ref: '#/$defs/Printing'}
      factor:
        type: [integer, number, string]
      quantity:
        enum: [deviation, efficiency, general-variance, influence, signed-slope, slope, ubact.efficiency,
          ubact.efficiency-of-statistic, ubact.efficiency-with-sign-reversed, ubact.phi-1, ubact.phi-2,
          ubact.phi-3, ubact.slope, ubact.slope-with-sign-reversed, ubact.variance, ubact.variance-of-statistic,
          ubact.zeta, variance]
      formula: {minLength: 1, type: string}
      normal_points: {$ref: '#/$defs/NormalPoints'}
    required: []
    additionalProperties: false
  CensoringLaw:
    title: CensoringLaw
    type: object
    properties:
      law:
        enum: [exponential, fixed-failures, fixed-time, uniform]
      parameter:
        type: [integer, number]
        exclusiveMinimum: 0
    required: [law, parameter]
    additionalProperties: false
    if:
      required: [law]
      properties:
        law: {const: fixed-failures}
    then:
      properties:
        parameter: {maximum: 1}
  Printing:
    title: Printing
    description: How a paper lists a dataset.
    type: object
    properties:
      listed: {type: boolean}
      reconstructed: {type: boolean}
      unit: {minLength: 1, type: string}
      divide_by:
        type: [integer, number]
        exclusiveMinimum: 0
      decimals: {minimum: 0, type: integer}
      values:
        minItems: 2
        type: array
        items:
          type: [integer, number]
      differences:
        type: array
        items: {$ref: '#/$defs/Difference'}
      count: {minimum: 0, type: integer}
    required: []
    additionalProperties: false
  Difference:
    title: Difference
    description: One value that a paper's list replaces, adds or lacks.
    type: object
    properties:
      was:
        type: [integer, number]
      printed:
        type: [integer, number]
        minimum: 0
      censored: {type: boolean}
    required: []
    additionalProperties: false
    minProperties: 1
  NormalPoints:
    title: NormalPoints
    type: object
    properties:
      variance:
        enum: [deviation, efficiency, general-variance, influence, signed-slope, slope, ubact.efficiency,
          ubact.efficiency-of-statistic, ubact.efficiency-with-sign-reversed, ubact.phi-1, ubact.phi-2,
          ubact.phi-3, ubact.slope, ubact.slope-with-sign-reversed, ubact.variance, ubact.variance-of-statistic,
          ubact.zeta, variance]
      two_sided: {type: boolean}
      decimals: {minimum: 0, type: integer}
    required: [variance]
    additionalProperties: false
  NormalRule:
    title: NormalRule
    type: object
    properties:
      label: {minLength: 1, type: string}
      divide_by:
        enum: [deviation, ubact.variance, variance]
      stated: {$ref: '#/$defs/Settings'}
    required: [label, divide_by]
    additionalProperties: false
  OpenChoices:
    title: OpenChoices
    type: object
    properties:
      censoring:
        type: array
        items: {$ref: '#/$defs/CensoringLaw'}
      parameters:
        type: object
        additionalProperties:
          minItems: 1
          type: array
          items:
            type: [integer, number, string]
      censored_formula: {minLength: 1, type: string}
      note: {minLength: 1, type: string}
    required: []
    additionalProperties: false
  PaperTable:
    title: PaperTable
    type: object
    properties:
      id: {pattern: '^[A-Za-z0-9][A-Za-z0-9._-]*$', type: string}
      label: {minLength: 1, type: string}
      kind:
        enum: [critical-values, efficiency, power, relative-efficiency]
      figure: {minLength: 1, type: string}
      stated: {$ref: '#/$defs/Settings'}
      censoring: {$ref: '#/$defs/CensoringLaw'}
      replications:
        anyOf:
        - {minimum: 100, type: integer}
        - enum: [exact]
      alpha:
        type: [integer, number]
        exclusiveMinimum: 0
        exclusiveMaximum: 1
      sizes:
        minItems: 1
        maxItems: 10000
        uniqueItems: true
        type: array
        items: {minimum: 2, maximum: 10000000, type: integer}
      levels:
        minItems: 1
        maxItems: 10000
        uniqueItems: true
        type: array
        items:
          type: [integer, number]
          exclusiveMinimum: 0
          exclusiveMaximum: 1
      families:
        minItems: 1
        uniqueItems: true
        type: array
        items:
          enum: [gamma, lfr, makeham, weibull]
      thetas:
        minItems: 1
        maxItems: 10000
        uniqueItems: true
        type: array
        items:
          type: [integer, number]
          minimum: 0
          maximum: 1000000
      ratios_of: {pattern: '^[A-Za-z0-9][A-Za-z0-9._-]*$', type: string}
      comparators:
        type: object
        additionalProperties:
          enum: [deshpande, ebul, hp-dmrl, hp-nbu, nbu2, nrbul, odl, ttt, ubact]
      against: {$ref: '#/$defs/ParameterRange'}
      assumed:
        type: array
        items:
          enum: [censoring, replications]
      claims_best: {minLength: 1, type: string}
      should_be: {$ref: '#/$defs/Flaw'}
      trends:
        type: array
        items: {$ref: '#/$defs/Trend'}
    required: [id, kind]
    additionalProperties: false
    allOf:
    - if:
        required: [kind]
        properties:
          kind: {const: critical-values}
      then:
        required: [sizes, levels, replications]
    - if:
        required: [kind]
        properties:
          kind: {const: power}
      then:
        required: [sizes, families, thetas, replications]
    - if:
        required: [kind]
        properties:
          kind: {const: efficiency}
      then:
        required: [families]
    - if:
        required: [kind]
        properties:
          kind: {const: relative-efficiency}
      then:
        required: [families, ratios_of]
  ParameterRange:
    title: ParameterRange
    type: object
    properties:
      parameter: {type: string}
      from:
        type: [integer, number]
      to:
        type: [integer, number]
    required: [parameter, from, to]
    additionalProperties: false
  Flaw:
    title: Flaw
    description: Why a quantity that follows from the paper's steps is not the one that it stands for.
    type: object
    properties:
      quantity:
        enum: [deviation, efficiency, general-variance, influence, signed-slope, slope, ubact.efficiency,
          ubact.efficiency-of-statistic, ubact.efficiency-with-sign-reversed, ubact.phi-1, ubact.phi-2,
          ubact.phi-3, ubact.slope, ubact.slope-with-sign-reversed, ubact.variance, ubact.variance-of-statistic,
          ubact.zeta, variance]
      why: {minLength: 1, type: string}
      given: {minLength: 1, type: string}
    required: [quantity, why]
    additionalProperties: false
  Trend:
    title: Trend
    description: What a paper says of how a table's values move as n, theta or a parameter grows.
    type: object
    properties:
      place: {minLength: 1, type: string}
      along: {type: string}
      moves:
        enum: [falls, rises]
      from:
        type: [integer, number]
      to:
        type: [integer, number]
    required: [place, along, moves]
    additionalProperties: false
  Example:
    title: Example
    type: object
    properties:
      id: {pattern: '^[A-Za-z0-9][A-Za-z0-9._-]*$', type: string}
      label: {minLength: 1, type: string}
      dataset: {minLength: 1, type: string}
      stated: {$ref: '#/$defs/Settings'}
      note: {minLength: 1, type: string}
    required: [id, dataset]
    additionalProperties: false
  Statement:
    title: Statement
    description: A value or a closed form in the running text.
    type: object
    properties:
      id: {pattern: '^[A-Za-z0-9][A-Za-z0-9._-]*$', type: string}
      label: {minLength: 1, type: string}
      quantity:
        enum: [deviation, efficiency, general-variance, influence, signed-slope, slope, ubact.efficiency,
          ubact.efficiency-of-statistic, ubact.efficiency-with-sign-reversed, ubact.phi-1, ubact.phi-2,
          ubact.phi-3, ubact.slope, ubact.slope-with-sign-reversed, ubact.variance, ubact.variance-of-statistic,
          ubact.zeta, variance]
      corrected:
        enum: [deviation, efficiency, general-variance, influence, signed-slope, slope, ubact.efficiency,
          ubact.efficiency-of-statistic, ubact.efficiency-with-sign-reversed, ubact.phi-1, ubact.phi-2,
          ubact.phi-3, ubact.slope, ubact.slope-with-sign-reversed, ubact.variance, ubact.variance-of-statistic,
          ubact.zeta, variance]
      family:
        enum: [gamma, lfr, makeham, weibull]
      formula: {minLength: 1, type: string}
      parameters:
        type: object
        additionalProperties:
          type: [integer, number, string]
      quotes: {$ref: '#/$defs/QuotedCell'}
      note: {minLength: 1, type: string}
      should_be: {$ref: '#/$defs/Flaw'}
    required: [id]
    additionalProperties: false
  QuotedCell:
    title: QuotedCell
    type: object
    properties:
      table: {type: string}
      row: {type: string}
      column: {type: string}
    required: [table, row, column]
    additionalProperties: false
  Claim:
    title: Claim
    type: object
    properties:
      label: {minLength: 1, type: string}
      kind:
        enum: [closure-under-convolution, closure-under-mixture, inclusion, inequality, strict-inclusion,
          weighted-integral]
      place: {minLength: 1, type: string}
      whose:
        enum: [ours, paper, quoted]
      source: {minLength: 1, type: string}
      says: {minLength: 1, type: string}
      should_read: {minLength: 1, type: string}
      note: {minLength: 1, type: string}
      among: {minLength: 1, type: string}
      within: {minLength: 1, type: string}
      provided: {minLength: 1, type: string}
      formula: {minLength: 1, type: string}
      weight: {minLength: 1, type: string}
      at:
        minItems: 1
        type: array
        items:
          type: object
          additionalProperties:
            type: [integer, number, string]
      over:
        type: object
        additionalProperties:
          type: [array, object]
          minItems: 1
          items:
            type: [integer, number]
          title: ValueRange
          properties:
            from:
              type: [integer, number]
            to:
              type: [integer, number]
          required: &id002 [from, to]
          additionalProperties: false
    required: [label, kind]
    additionalProperties: false
  ValueRange:
    title: ValueRange
    type: object
    properties:
      from:
        type: [integer, number]
      to:
        type: [integer, number]
    required: *id002
    additionalProperties: false
  OwnReading:
    title: OwnReading
    type: object
    properties:
      id: {pattern: '^[A-Za-z0-9][A-Za-z0-9._-]*$', type: string}
      says: {minLength: 1, type: string}
      items:
        minItems: 1
        type: array
        items: {pattern: '^[A-Za-z0-9][A-Za-z0-9._-]*$', type: string}
      set: {$ref: '#/$defs/Settings'}
      open_choice: {type: boolean}
    required: [id, says, items, set]
    additionalProperties: false
  Misprint:
    title: Misprint
    description: A slip in the text that involves no computed number.
    type: object
    properties:
      place: {minLength: 1, type: string}
      printed: {minLength: 1, type: string}
      should_read: {minLength: 1, type: string}
      why: {minLength: 1, type: string}
    required: [place, printed, should_read, why]
    additionalProperties: false
