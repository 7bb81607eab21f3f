from memoryless.studies.calibration.design import calibration_cells

CALIBRATION_CELLS = {
    key(name): cell for name, cell in calibration_cells(CONFIG.calibration).items()
}


rule calibration:
    """The error rates of `memoryless test`. This study is not part of the default target."""
    input:
        "reports/calibration.html",


rule calibrate:
    """Measure the rejection rates in one cell of the calibration study."""
    output:
        rates="results/calibration/{cell}.json",
    log:
        "results/logs/calibrate/{cell}.log",
    threads: 1
    resources:
        mem_mb=1500,
        runtime=60,
    params:
        cell=lambda wildcards: CALIBRATION_CELLS[wildcards.cell],
        seed=CONFIG.seed,
        fingerprint=fingerprint("calibrate"),
    script:
        "../../scripts/calibrate.py"


rule calibration_report:
    """Set the measured rates against their targets, as a page and a table."""
    input:
        cells=expand(rules.calibrate.output.rates, cell=CALIBRATION_CELLS),
    output:
        page=report("reports/calibration.html", category="Studies"),
        table="reports/calibration.csv",
    log:
        "results/logs/calibration_report.log",
    localrule: True
    params:
        fingerprint=fingerprint("calibration_report"),
    script:
        "../../scripts/calibration_report.py"
