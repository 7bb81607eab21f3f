# Written by `make schemas`.
$schema: https://json-schema.org/draft/2020-12/schema
title: DatasetDescription
description: The optional description beside a dataset. docs/adding-a-dataset.md explains each field.
type: object
properties:
  format:
    enum: [1]
  title: {type: string}
  source: {type: string}
  unit: {type: string}
  note: {type: string}
  read: {$ref: '#/$defs/ReadOptions'}
required: []
additionalProperties: false
$defs:
  ReadOptions:
    title: ReadOptions
    description: The options of `read_lifetimes`.
    type: object
    properties:
      time:
        type: [integer, string]
      start:
        type: [integer, string]
      end:
        type: [integer, string]
      event:
        type: [integer, string]
      count:
        type: [integer, string]
      by:
        type: [integer, string]
      sheet:
        type: [integer, string]
        format: verbatim
      failed:
        type: [array, boolean, integer, number, string]
        format: verbatim
        items:
          type: [boolean, integer, number, string]
          format: verbatim
      censored:
        type: [array, boolean, integer, number, string]
        format: verbatim
        items:
          type: [boolean, integer, number, string]
          format: verbatim
      until:
        type: [integer, number, string]
      decimal:
        enum: [',', .]
      date_order:
        enum: [dmy, mdy, ymd]
      encoding: {type: string}
      entry:
        type: [integer, string]
      last_working:
        type: [integer, string]
      suspensions:
        type: [integer, string]
      id:
        type: [integer, string]
      rows:
        enum: [breakdowns, gaps, inspections, lots, repairs, visits]
      where:
        type: [array, string]
        items: {type: string}
    required: []
    additionalProperties: false
