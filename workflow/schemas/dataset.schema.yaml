$schema: https://json-schema.org/draft/2020-12/schema
description: The optional description beside a dataset. docs/adding-a-dataset.md explains each field.
type: object
additionalProperties: false
properties:
  format: {const: 1}
  title: {type: string}
  source: {type: string}
  unit: {type: string}
  note: {type: string}
  read:
    description: The options of `read_lifetimes`.
    type: object
    additionalProperties: false
    properties:
      time: &column {type: [string, integer]}
      start: *column
      end: *column
      event: *column
      count: *column
      by: *column
      sheet: *column
      failed: &codes {type: [string, number, boolean, array], items: {type: [string, number, boolean]}}
      censored: *codes
      until: {type: [string, number]}
      decimal: {enum: [".", ","]}
      date_order: {enum: [dmy, mdy, ymd]}
      encoding: {type: string}
