from memoryless.papers.paper import load_paper
from memoryless.theorems.paper_theorems import paper_theorems


class InProcess:
    """A worker that catches no exception, and costs no start."""

    def __enter__(self):
        return self

    def __exit__(self, *_):
        pass

    def call(self, function, *arguments):
        return function(*arguments)


class NoProver:
    """A worker whose every task fails, which leaves the search to itself."""

    def call(self, *_):
        return None


def search_theorems(path, seed=1, worker=None):
    paper = load_paper(path)
    ageing_class, claims = paper.description.ageing_class, paper.description.claims
    return paper_theorems(ageing_class, claims, paper.statistic, seed, worker or InProcess())
