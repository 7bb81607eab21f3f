from memoryless.papers.paper import load_paper
from memoryless.theorems.paper_theorems import paper_theorems


def search_theorems(path, seed=1):
    paper = load_paper(path)
    description = paper.description
    return paper_theorems(description.ageing_class, description.claims, paper.statistic, seed)
