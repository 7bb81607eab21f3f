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
        type: [string, integer]
      start:
        type: [string, integer]
      end:
        type: [string, integer]
      event:
        type: [string, integer]
      count:
        type: [string, integer]
      by:
        type: [string, integer]
      sheet:
        type: [string, integer]
      failed:
        type: [string, integer, number, boolean, array]
        items:
          type: [string, integer, number, boolean]
      censored:
        type: [string, integer, number, boolean, array]
        items:
          type: [string, integer, number, boolean]
      until:
        type: [string, integer, number]
      decimal:
        enum: [',', .]
      date_order:
        enum: [dmy, mdy, ymd]
      encoding: {type: string}
      entry:
        type: [string, integer]
      last_working:
        type: [string, integer]
      suspensions:
        type: [string, integer]
      id:
        type: [string, integer]
      rows:
        enum: [gaps, inspections, repairs, visits]
      where:
        type: [string, array]
        items: {type: string}
    required: []
    additionalProperties: false
