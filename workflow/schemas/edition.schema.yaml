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
required: [sections]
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
          description: A `theorem` is set apart, under the status of its `claims` or of the one of its
            label.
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
    description: A `theorem` is set apart, under the status of its `claims` or of the one of its label.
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
