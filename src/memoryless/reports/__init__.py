"""Turns saved results into pages, PDFs, and CSV and LaTeX tables. It simulates nothing.

One number shows how the modules fit together. The ODL paper's Table 3 prints a power of 0.9988,
which the audit has recomputed. `scripts/paper_report.py` takes it from there:

1. `edition.description` reads the paper's `edition.yaml`, which holds the text that someone wrote
   about it. `edition.material` bundles the results that the text can draw on, and
   `edition.one_value` makes a quantity that was simulated twice appear with one value.
2. The written abstract quotes our value as `@{table-3/lfr, theta=2/n=10/corrected:2}`.
   `comment.names` looks that name up, and `comment.quoting` prints it to two digits.
3. The passage also says which findings it rests on. `comment.written` checks that this build made
   them. If not, `comment.assembly` uses a passage from `comment.generated` in its place.
4. `edition.article` joins three parts: our Comment, the rebuilt paper and the errata. In the
   second, `edition.tables` sets 0.9988 beside our value and marks it with its verdict.
   `edition.written_errata` and `edition.corrections` give its erratum.
5. The result is a tree of paragraphs, formulas and tables, from `document.model`.
   `document.typesetting` sets that tree as a PDF, and `paper` renders the same tree as a web page,
   with the audit's evidence below it. So the PDF and the page cannot disagree.
6. `paper_tables` and `ledger` write the same number to CSV and LaTeX files.

The other reports are independent of these steps. `index` is the front page, and `overview` the
article on all the papers. `dataset`, `sample` and `applications` describe one dataset and its
tests, in sentences from `wording`. `comparison` and `calibration` report the two simulation
studies. Every page is a template in `templates/`, which `page` renders.

To change a sentence about one paper, edit its `edition.yaml`. To let such a sentence quote a new
result, add a name to `comment.names`. docs/reports.md describes the format.
"""
