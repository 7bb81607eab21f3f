"""The overview article, on what the five bundled papers have in common.

It is written as a Comment is. Take the sentence in data/overview.yaml that quotes
`@{ebul/unit/greatest_size:2%}`. `description` loads the file. `names` looks the result up in the
`material`, which holds the results of earlier jobs. `article` prints the sentence's passage if the
findings and conditions that it names hold, and sets the tables and figures of `exhibits` among the
passages.
"""
