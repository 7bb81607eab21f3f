CALIBRATION_CELLS = {
    key(name): cell for name, cell in calibration_cells(CONFIG.calibration).items()
}


rule calibration:
    """The calibration study. It is not part of the default target."""
    input:
        "reports/calibration.html",


rule calibrate:
    output:
        output="results/calibration/{cell}.json",
    log:
        "results/logs/calibrate/{cell}.log",
    threads: 1
    resources:
        mem_mb=1500,
        runtime=60,
    params:
        **job(
            "calibrate", cell=lambda wildcards: CALIBRATION_CELLS[wildcards.cell], seed=CONFIG.seed
        ),
    shell:
        RUN


rule calibration_report:
    input:
        cells=expand("results/calibration/{cell}.json", cell=CALIBRATION_CELLS),
    output:
        output=report("reports/calibration.html", category="Studies"),
        table="reports/calibration.csv",
    log:
        "results/logs/calibration_report.log",
    localrule: True
    params:
        **job("calibration_report"),
    shell:
        RUN
