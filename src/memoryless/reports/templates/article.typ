// The look of a PDF. reports/document/typesetting.py adds calls of these functions.
#import "wrapping.typ": wrapped

#let soft = rgb("#4d5862")
#let accent = rgb("#00598c")
#let tones = (plain: soft, good: rgb("#00694c"), bad: rgb("#a83a00"), ours: accent)

#let lead-in(body) = block(sticky: true, body)
#let command(words) = block(width: 100%, inset: 0.6em, fill: luma(245), {
  set par(justify: false)
  text(font: "DejaVu Sans Mono", size: 0.76em, words.split(" ").map(box).join(" "))
})
#let small(words) = if words != "" { block(spacing: 0.5em, text(size: 0.88em, fill: soft, words)) }
#let apart(words) = block(spacing: 0.5em, par(hanging-indent: 1em, words))
#let remark(body) = text(size: 0.9em, par(body))
// Moves whole to the next page, unless it is so tall that this would leave half a page empty.
#let together(body) = context block(breakable: measure(body, width: 16.6cm).height > 13cm, width: 100%, body)

// A page break leaves at least three references on either side of it, and never divides one.
#let references(entries) = if entries != () {
  set text(size: 0.88em)
  set par(hanging-indent: 1.2em, spacing: 0.55em, leading: 0.45em, justify: false)
  let last = entries.len() - 1
  block(above: 0.7em, below: 0.9em, for (index, entry) in entries.enumerate() {
    let stays-with-next = index < last and (index < 2 or index >= last - 2)
    block(breakable: false, sticky: stays-with-next, spacing: 0.55em, par(entry))
  })
}

// The sign hangs in the cell's margin, so that the digits of a column stay aligned.
#let tints = (contradicted: rgb("#f0bfa3"), explained: rgb("#e2eef6"))
#let marked(mark, sign, words) = box(fill: tints.at(mark), outset: (left: 0.15em, right: 0.5em, y: 0.2em), {
  words
  box(width: 0em, align(left, text(size: 0.9em, sign)))
})
#let key-to-marks(key) = block(above: 0.7em, text(size: 0.92em, key.map(((mark, sign, meaning)) => {
  box(box(fill: tints.at(mark), inset: (x: 0.4em), outset: (y: 0.2em), sign) + " " + meaning)
}).join(h(1.2em, weak: true))))

// Shrinks what would otherwise run into the margin.
#let fitted(body) = layout(room => {
  let width = measure(body).width
  if width <= room.width { body } else {
    scale(room.width / width * 100%, reflow: true, box(width: width, body))
  }
})

#let formula(body, number) = block(above: 0.75em, below: 0.75em, breakable: false, grid(
  columns: (1fr, auto),
  column-gutter: if number == "" { 0em } else { 1em },
  align: (center + horizon, right + horizon),
  layout(room => fitted(wrapped(body, room.width))), if number != "" {
    // Labels in words share a width, so that their formulas are centred alike.
    box(width: if number.contains(regex("[a-z]{3}")) { 5.8em } else { auto })[(#number)]
  },
))

#let tabular(caption, columns, groups, header, cells, key) = {
  let kinds = columns.clusters()
  let wraps = "x" in kinds
  let body = table(
    columns: kinds.map(kind => (n: 0.7fr, w: 1.25fr, x: 2.1fr).at(kind, default: auto)),
    align: kinds.map(kind => (if kind in "rg" { right } else { left }) + if wraps { top } else { horizon }),
    inset: (x, _) => (
      left: if kinds.at(x) == "g" { 2em } else { 0.5em },
      right: 0.5em,
      y: if wraps { 0.4em } else { 0.27em },
    ),
    stroke: (_, y) => if wraps and y > 1 { (top: 0.3pt + luma(200)) },
    table.hline(stroke: 0.8pt),
    table.header(
      ..groups.map(((title, span)) => table.cell(colspan: span, align: center, inset: (top: 0.45em), title)),
      ..header.map(cell => table.cell(inset: (y: 0.4em), cell)),
      table.hline(stroke: 0.4pt),
    ),
    ..cells.map(cell => table.cell(breakable: false, cell)),
    table.hline(stroke: 0.8pt),
  )
  // A table may run over pages if it is long.
  let long = cells.len() > (if wraps { 6 } else { 32 }) * kinds.len()
  block(above: 1em, below: 1.1em, width: 100%, breakable: long, {
    set text(size: 9pt)
    if caption != [] { block(sticky: true, below: 0.7em, width: 100%, align(center, box(align(left, caption)))) }
    set par(justify: false, leading: 0.45em)
    set text(hyphenate: false)
    // A formula takes up its full height, so that stacked fractions keep clear of the next row.
    show math.equation: it => box(inset: (y: 0.1em), {
      set par(leading: 0pt)
      it
    })
    // Smaller type keeps a table out of the margin, and still lets it run over pages.
    block(sticky: key != (), width: 100%, align(center, if wraps { body } else {
      layout(room => text(size: calc.min(1, 0.99 * room.width / measure(body).width) * 1em, body))
    }))
    if key != () { align(center, key-to-marks(key)) }
  })
}

#let drawing(svg, caption, width) = block(width: 100%, above: 1.2em, below: 1.3em, breakable: false, {
  align(center, image(bytes(svg), format: "svg", width: width, alt: caption))
  block(above: 0.5em, text(size: 9pt, caption))
})

#let panel(title, tone, body) = context block(
  breakable: measure(body, width: 15cm).height > 5cm,
  width: 100%,
  above: 1.1em,
  below: 1.1em,
  inset: (left: 0.9em, y: 0.2em),
  stroke: (left: 1pt + tones.at(tone)),
  block(sticky: true, below: 0.7em, strong(title)) + body,
)

#let article(title, subtitle, abstract, body) = {
  set document(title: title, date: none)
  set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 10.3pt, lang: "en", region: "GB")
  set par(justify: true, leading: 0.52em, spacing: 0.95em)
  set list(indent: 0.3em, spacing: 0.6em)
  set enum(indent: 0.3em, spacing: 0.6em)
  set page(
    paper: "a4",
    margin: (x: 2.2cm, top: 1.9cm, bottom: 2.1cm),
    footer: context text(size: 8.5pt, fill: soft, grid(
      columns: (1fr, auto),
      column-gutter: 2em,
      [By the _memoryless_ project, not by the original authors],
      counter(page).display(),
    )),
  )
  show math.equation: set text(size: 0.96em)
  show math.equation.where(block: false): box
  show regex("\\b\\w/?\\(\\w − \\w\\)|\\b\\w(\\(\\w\\))?/\\w\\b|(Table|Example) [0-9.]*[0-9]"): box
  // The font's own raised digits are too small to read.
  show regex("−?[0-9.]+×10[⁻⁰¹²³⁴-⁹]+"): it => box({
    let plain = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹".clusters().zip("−0123456789".clusters()).to-dict()
    let (digits, power) = it.text.split("×10")
    digits + "×10" + super(typographic: false, size: 0.72em, power.clusters().map(c => plain.at(c)).join())
  })
  show heading: set text(hyphenate: false)
  show heading.where(level: 1): it => block(above: 2.2em, below: 1em, width: 100%, sticky: true, {
    line(length: 100%, stroke: 0.5pt)
    align(center, text(size: 14pt, it.body))
  })
  show heading.where(level: 2): set text(size: 11pt)
  show heading.where(level: 2): set block(above: 1.3em, below: 0.7em)

  align(center, {
    set par(justify: false)
    set text(hyphenate: false)
    block(below: 1em, text(size: 16pt, weight: "bold", title))
    pad(x: 1.2cm, emph(subtitle))
  })
  pad(x: 1cm, y: 0.3em, text(size: 9.8pt, abstract))
  body
}
