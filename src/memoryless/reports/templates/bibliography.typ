// Each work of a BibTeX file as a sentence cites it, and then the list of full references.
// reports/document/bibliography.py reads both back from the HTML.
#let bibtex = sys.inputs.data
#for entry in bibtex.matches(regex("(?m)^@\\w+\\{([^,]+),")) {
  let key = entry.captures.first()
  html.elem("p", attrs: (data-key: key), cite(label(key), form: "prose"))
}
#bibliography(bytes(bibtex), style: "apa", title: none)
