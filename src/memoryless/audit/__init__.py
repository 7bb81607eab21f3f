"""Compares every number that a paper prints with ours, and checks the paper's method.

Suppose that a paper's Table 3 prints a power of 0.479, for the LFR family at θ = 2 and n = 10.

1. `judged_paper.judge_paper` starts the work. `judge/printed` reads "0.479" from
   printed/table-3.csv. No other module opens those files, and no simulation sees their values.
2. `judge/simulated_tables` asks `judge/expectations` for our value of the cell, under the stated
   method and under each variant of it. (In code a variant is a `Reading`.) Each value is an
   `expected.Expected`: say 0.23, with the range that the paper's own simulation could have given,
   which `judge/agreement` computes.
3. `judge/fits` decides which variant, if any, fits the table as a whole. If the paper leaves an
   input unstated, `judge/search` tries the settings of it.
4. The cell becomes a `number.AuditedNumber`, its one record from here on. 0.479 lies in no range,
   so its verdict is "contradicted". `judge/bounds` and `judge/tentative` may amend a verdict.
   Efficiencies, examples and values in the text have their own modules in `judge/`.
5. `paper_audit.audit` runs every check. Each yields a `finding.Finding`, with its text. Those in
   `checks/` and `conclusions` examine the method. `verdict_findings` reports on our cell, with a
   headline from `worst_case`: "Table 3 overstates 9 LFR powers, by up to 0.25: ...".
6. `corrections` makes the cell's line of the errata, and `trust` decides whether the test can be
   used. All of it is saved as a `results.Audit`, whose `ledger` lists the numbers.
7. `summary.summarise` selects, from that record alone, what the report's first page says.

`catalogue` lists the checks and their figures, `phrases` and `quoting` hold what findings share,
and `auditor` measures how often steps 2 and 3 flag correct and faulty tables.

To add a check, write a function in `checks/` from a `JudgedPaper` to findings, list it in
`paper_audit._SOURCES`, and name it in `catalogue`. To change when a simulated number agrees with
ours, edit `judge/agreement`. docs/audit.md states the rules for users.
"""
