"""Renders a template as one page that needs no other file and no network."""

import base64
from functools import cache
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from memoryless.formatting import counted, listed, number, with_error


def render(template: str, **context: Any) -> str:
    """Everything in `context` is escaped unless a filter here made it."""
    page = _environment().get_template(template).render(**context)
    return page.replace(" ± ", "\N{NO-BREAK SPACE}±\N{NO-BREAK SPACE}")


def svg_uri(svg: str) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()


def typeset(latex: str) -> Markup:
    """A formula as a drawing, so that it needs no script and no mathematics font."""
    import ziamath  # loads a font, which most pages do not need

    svg = ziamath.Latex(latex, size=17, color="#1c2329").svg()
    return Markup('<div class="formula"><img alt="{}" src="{}"></div>').format(latex, svg_uri(svg))


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("memoryless.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        lstrip_blocks=True,
    )
    for helper in (counted, listed, number, svg_uri, typeset, with_error):
        environment.filters[helper.__name__] = helper
    return environment
