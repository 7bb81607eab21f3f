"""Typst, with only the fonts that come with the packages, so that equal inputs give equal bytes."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Literal

import typst

from memoryless.storage.locations import PACKAGE


def compiled(
    template: str, source: str, kind: Literal["pdf", "svg", "html"], data: str = ""
) -> list[bytes]:
    """A template followed by `source`, as one PDF or HTML file, or as an SVG for each page.

    The template can read `data` as `sys.inputs.data`.
    """
    folder = PACKAGE / "reports/templates"
    whole = f"{(folder / template).read_text(encoding='utf-8')}\n{source}"
    compiler = typst.Compiler(whole.encode(), str(folder), _fonts(), sys_inputs={"data": data})
    # Tags would double the size of the PDF; the page is the form for a screen reader.
    made = compiler.compile(format=kind, pdf_tags=False)
    assert made
    return made if isinstance(made, list) else [made]


@cache
def has_glyph(character: str) -> bool:
    # Typst draws a box for a character that these fonts lack, and PDF/A forbids that box.
    source = (
        "#set document(date: datetime(year: 2000, month: 1, day: 1))\n"
        '#set text(font: ("New Computer Modern Math", "DejaVu Sans"), fallback: false)\n'
        f"\\u{{{ord(character):x}}}"
    )
    try:
        typst.Compiler(source.encode(), font_paths=_fonts()).compile(pdf_standards="a-2b")
    except typst.TypstError:
        return False
    return True


@cache
def _fonts() -> typst.Fonts:
    """Typst's own, and the one that matplotlib lays the figures out in."""
    matplotlib = find_spec("matplotlib")
    assert matplotlib and matplotlib.origin
    folder = Path(matplotlib.origin).parent / "mpl-data/fonts/ttf"
    return typst.Fonts(include_system_fonts=False, font_paths=[str(folder)])
