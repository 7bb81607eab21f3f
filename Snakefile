include: "workflow/rules/common.smk"
include: "workflow/rules/papers.smk"
include: "workflow/rules/theorems.smk"
include: "workflow/rules/edition.smk"
include: "workflow/rules/datasets.smk"
include: "workflow/rules/calibration.smk"
include: "workflow/rules/comparison.smk"
include: "workflow/rules/notebooks.smk"
include: "workflow/rules/index.smk"


rule all:
    default_target: True
    input:
        "reports/index.html",
        "reports/audit.csv",
