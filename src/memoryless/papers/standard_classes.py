"""The classes that any paper may name, each as its one inequality."""

STANDARD_CLASSES = {
    "IFR": "h(t) <= h(x + t)",
    "DFR": "h(t) >= h(x + t)",
    "IFRA": "S(t)**p <= S(p*t)",
    "NBU": "S(x + t) <= S(x)*S(t)",
    "NBUE": "integral(S(u), u, t, inf) <= mu*S(t)",
    "DMRL": "W(x + t)/S(x + t) <= W(t)/S(t)",
    "HNBUE": "W(t) <= exp(-t/mu)",
    "ODL": "integral(W(x), x, t, inf) <= mu*W(t)",
    "EBUL": "integral(exp(-s*x)*S(x + t), x, 0, inf) <= mu/(mu*s + 1)*S(t)",
    "NBU(2)": "integral(S(x + t), x, 0, y) <= S(t)*integral(S(x), x, 0, y)",
    "UBACT": "mu*integral(W(u), u, x + t, inf) >= S(t)*exp(-decay*x)/decay**2",
    "NRBUL": "integral(exp(-s*x)*S(x + t), x, 0, inf) <= W(t)*integral(exp(-s*x)*S(x), x, 0, inf)",
}
_SYNONYMS = {"nbu2": "NBU(2)", "ageing": "IFR"}


def standard_name(name: str) -> str | None:
    """The abbreviation of a standard class, whatever the case of its letters."""
    found = _SYNONYMS.get(name.lower(), name.upper())
    return found if found in STANDARD_CLASSES else None
