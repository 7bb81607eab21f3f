"""Every test on every dataset: what the "Applications" section of each paper gives.

Take the ODL test on the melanoma data. While the workflow is planned, `paper_tests` reduces the
ODL paper to a small record: its measure, the tail that it rejects in, and its formulas as stated.
The dataset's job hands that record to `table.apply_tests`, which asks

- `direction` for the tail to use, and for what a rejection in it points to;
- `limits` whether the test applies to this sample, and with how many null samples;
- `decisions` for the statistic, the critical value and the p-value, all from one null sample;
- `as_stated` for the value of the paper's own formula.

The answer is one row of `results.DatasetTests`. `reports.applications` words it as a page, CSV and
LaTeX, and the audit takes the p-value of a paper's example from the same row.
"""
