from memoryless.pipeline.data_folders import BUNDLED_PAPERS
from memoryless.studies.comparison import plan as comparison_plan


def built_in_batches(wildcards):
    """The comparison without the rows that a user's papers add to it."""
    count, _ = comparison_plan.batches(CONFIG.comparison, CONFIG.replications)
    sizes = sorted(CONFIG.comparison.sizes)
    powers = rules.compare_power.output.powers
    return expand(powers, entrant="built-in", n=sizes, batch=range(count))


def bundled_paper_files(wildcards):
    return [PAPERS[name].path for name in BUNDLED_PAPERS]


rule overview:
    """Write the article on the five bundled papers, as a page and a PDF."""
    input:
        audits=expand(rules.audit.output.verdicts, paper=BUNDLED_PAPERS),
        derivations=expand(rules.derive.output.derivation, paper=BUNDLED_PAPERS),
        theorems=expand(rules.search_theorems.output.theorems, paper=BUNDLED_PAPERS),
        batches=built_in_batches,
    output:
        page=report("reports/overview.html", category="Audit"),
        printable=report("reports/overview.pdf", category="Audit"),
        left_out="results/overview/left_out.json",
    log:
        "results/logs/overview.log",
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        text_file=PROJECT / "data/overview.yaml",
        comparison=CONFIG.comparison,
        seed=CONFIG.seed,
        fingerprint=fingerprint("overview", files=bundled_paper_files),
    script:
        "../../scripts/overview.py"


def obstacle_to_overview():
    """Why this build cannot have the article, or None if it can."""
    for name in BUILD.papers:
        if name.lower() == "overview":
            return f"Your paper {name!r} has its page. Rename that paper's folder to get both."
    for name in BUNDLED_PAPERS:
        if name not in BUILD.papers:
            return f"It needs the bundled paper {name!r}, which is not in this build."
    return None


# What the index links to: the article's page, or nothing.
OVERVIEW_ARTICLE = [] if obstacle_to_overview() else [rules.overview.output.page]
if not OVERVIEW_ARTICLE and is_needed("overview"):
    print(f"{NOTICE}The overview article is left out. {obstacle_to_overview()}", file=sys.stderr)


# A user's paper named "overview" keeps its page.
ruleorder: paper_report > overview
