# Written by `make schemas`.
$schema: https://json-schema.org/draft/2020-12/schema
title: Edition
description: A paper retold. docs/reports.md explains each field.
type: object
properties:
  sections:
    type: array
    items: {$ref: '#/$defs/EditionSection'}
  format:
    enum: [1]
  source: {minLength: 1, type: string}
  comment: {$ref: '#/$defs/Comment'}
  errata:
    type: array
    items: {$ref: '#/$defs/Erratum'}
required: []
additionalProperties: false
$defs:
  EditionSection:
    title: EditionSection
    type: object
    properties:
      title: {minLength: 1, type: string}
      content:
        minItems: 1
        type: array
        items:
          type: [object, string]
          minLength: 1
          title: Entry
          description: A `theorem` is set in a box, with the status of the claim of that label and of
            `claims`.
          properties:
            theorem: {minLength: 1, type: string}
            text: {minLength: 1, type: string}
            formula: {minLength: 1, type: string}
            number: {minLength: 1, type: string}
            claims:
              type: array
              items: {minLength: 1, type: string}
            results:
              type: array
              items: {minLength: 1, type: string}
          required: &id001 []
          additionalProperties: false
    required: [title, content]
    additionalProperties: false
  Entry:
    title: Entry
    description: A `theorem` is set in a box, with the status of the claim of that label and of `claims`.
    type: object
    properties:
      theorem: {minLength: 1, type: string}
      text: {minLength: 1, type: string}
      formula: {minLength: 1, type: string}
      number: {minLength: 1, type: string}
      claims:
        type: array
        items: {minLength: 1, type: string}
      results:
        type: array
        items: {minLength: 1, type: string}
    required: *id001
    additionalProperties: false
  Comment:
    title: Comment
    description: 'A generated passage takes the place of any that is left out.


      `works` are keys of the bibliography, and the other two lists are references written as text.

      `ai_written` says that an AI model wrote the edition and transcribed the paper''s numbers.'
    type: object
    properties:
      in_short: {$ref: '#/$defs/Passage'}
      abstract: {$ref: '#/$defs/Passage'}
      setting: {$ref: '#/$defs/Passage'}
      findings:
        type: array
        items: {$ref: '#/$defs/Passage'}
      what_holds: {$ref: '#/$defs/Passage'}
      recipe: {$ref: '#/$defs/Passage'}
      calculation: {$ref: '#/$defs/Calculation'}
      example: {$ref: '#/$defs/Passage'}
      limits: {$ref: '#/$defs/Passage'}
      works:
        type: array
        items: {minLength: 1, type: string}
      references:
        type: array
        items: {minLength: 1, type: string}
      cited_from_paper:
        type: array
        items: {minLength: 1, type: string}
      written_for: {$ref: '#/$defs/WrittenFor'}
      ai_written: {type: boolean}
    required: []
    additionalProperties: false
  Passage:
    title: Passage
    description: Printed only if the findings that it `rests_on` and all that it `requires` hold.
    type: object
    properties:
      title: {minLength: 1, type: string}
      proposition: {minLength: 1, type: string}
      proof: {minLength: 1, type: string}
      text: {minLength: 1, type: string}
      steps:
        type: array
        items: {minLength: 1, type: string}
      table: {$ref: '#/$defs/WrittenTable'}
      rests_on:
        type: array
        items: {minLength: 1, type: string}
      requires:
        type: array
        items: {minLength: 1, type: string}
    required: []
    additionalProperties: false
  WrittenTable:
    title: WrittenTable
    type: object
    properties:
      caption: {minLength: 1, type: string}
      header:
        minItems: 1
        type: array
        items: {type: string}
      rows:
        minItems: 1
        type: array
        items:
          type: array
          items: {type: string}
    required: [caption, header, rows]
    additionalProperties: false
  Calculation:
    title: Calculation
    description: The statistic of a complete sample, by hand. In `statistic` a term stands for its mean.
    type: object
    properties:
      example: {minLength: 1, type: string}
      terms:
        type: object
        additionalProperties: {$ref: '#/$defs/Term'}
      statistic: {minLength: 1, type: string}
    required: [example, terms, statistic]
    additionalProperties: false
  Term:
    title: Term
    description: A value for each unit. One with a `heading`, which is LaTeX, is shown.
    type: object
    properties:
      formula: {minLength: 1, type: string}
      heading: {minLength: 1, type: string}
    required: [formula]
    additionalProperties: false
  WrittenFor:
    title: WrittenFor
    description: The `measure` or `weight` of paper.yaml, and the `parameters`, that the text assumes.
    type: object
    properties:
      measure: {minLength: 1, type: string}
      weight: {minLength: 1, type: string}
      parameters:
        type: object
        additionalProperties:
          type: [integer, number, string]
    required: []
    additionalProperties: false
  Erratum:
    title: Erratum
    description: '`rests_on` and `requires` are as in a passage of the Comment.'
    type: object
    properties:
      place: {minLength: 1, type: string}
      text: {minLength: 1, type: string}
      rests_on:
        type: array
        items: {minLength: 1, type: string}
      items:
        type: array
        items: {minLength: 1, type: string}
      requires:
        type: array
        items: {minLength: 1, type: string}
    required: [place, text]
    additionalProperties: false
