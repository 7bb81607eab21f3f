"""Every test on every dataset, for readers.

`cells` and `wording` turn the rows of `memoryless.applications` into text. The other modules lay
that text out: `dataset_table` for a dataset's page and LaTeX, `csv_rows` for the CSV files,
`further_datasets` for a paper's report, and `grid` for the index.
"""
