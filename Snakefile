# Rebuilds and audits five papers that test whether lifetimes are exponential.
#
# Each stage below is a target: `snakemake --cores 2 tables` builds that far and no further. The file
# that a stage includes has its rules, and a rule runs the script of the same name in scripts/.
# docs/architecture.md draws the graph, and says where each paper's statistic is computed.


include: "workflow/rules/common.smk"
include: "workflow/rules/datasets.smk"
include: "workflow/rules/statistics.smk"
include: "workflow/rules/tables.smk"
include: "workflow/rules/efficiencies.smk"
include: "workflow/rules/audit.smk"
include: "workflow/rules/figures.smk"
include: "workflow/rules/overview.smk"
include: "workflow/rules/reports.smk"
include: "workflow/rules/comparison.smk"
include: "workflow/rules/calibration.smk"
include: "workflow/rules/awkward_names.smk"


rule datasets:
    """Each raw file, read into a plain table. See read_dataset in datasets.smk."""
    input:
        expand(rules.read_dataset.output.table, dataset=DATASETS),


rule statistics:
    """Every test, applied to every dataset. See apply_tests in statistics.smk."""
    input:
        rules.join_tests.output,
        expand(rules.calibrate_examples.output.tests, paper=PAPERS),


rule tables:
    """The Monte Carlo tables of critical values and power. See simulate in tables.smk."""
    input:
        expand(rules.tabulate.output.tables, paper=PAPERS),


rule efficiencies:
    """Each test's limiting variance and Pitman efficiencies. See derive in efficiencies.smk."""
    input:
        expand(rules.derive.output.derivation, paper=PAPERS),


rule figures:
    """Each paper's figures, drawn from its audited tables. See figures.smk and audit.smk."""
    input:
        expand("reports/figures/{name}", name=BUILD.papers),


rule reports:
    """The pages, the PDFs and the ledger. See reports.smk."""
    input:
        rules.index.output,
        rules.ledger.output,
        rules.join_tests.output,
        rules.tables.input,


rule all:
    """The default target: every stage."""
    default_target: True
    input:
        rules.reports.input,


rebuild_unrecorded_outputs(below=Path(rules.ledger.output.ledger).parents[1])
