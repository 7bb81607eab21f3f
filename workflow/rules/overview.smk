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


# What the index links to: the article's page, or nothing.
OVERVIEW_ARTICLE = [] if obstacle_to_overview() else [rules.overview.output.page]
if not OVERVIEW_ARTICLE and is_needed("overview"):
    print(f"{NOTICE}The overview article is left out. {obstacle_to_overview()}", file=sys.stderr)


# A user's paper named "overview" keeps its page.
ruleorder: paper_report > overview
