from memoryless.studies.calibration.design import calibration_cells

CALIBRATION_CELLS = calibration_cells(CONFIG.calibration)


rule calibration:
    """The calibration study. It is not part of the default target."""
    input:
        "reports/calibration.html",


rule calibrate:
    input:
        code=script("calibrate"),
    output:
        "results/calibration/{cell}.json",
    log:
        "results/logs/calibrate/{cell}.log",
    threads: 1
    resources:
        mem_mb=1500,
        runtime=60,
    params:
        cell=as_json(lambda wildcards: CALIBRATION_CELLS[wildcards.cell]),
        seed=CONFIG.seed,
    shell:
        RUN + "--cell={params.cell:q} --seed={params.seed} --output={output:q}"


rule calibration_report:
    input:
        code=script("calibration_report"),
        templates=templates(),
        cells=expand("results/calibration/{cell}.json", cell=CALIBRATION_CELLS),
    output:
        page="reports/calibration.html",
        table="reports/calibration.csv",
    log:
        "results/logs/calibration_report.log",
    localrule: True
    shell:
        RUN + "--output={output.page:q} --table={output.table:q} --cells {input.cells:q}"
