// A page for each formula, to be placed in a web page.
#import "wrapping.typ": wrapped
#set text(size: 10pt)
#set page(width: auto, height: auto, fill: none)

// Every such page has the same height and baseline, which document.css relies on.
#let in-line(formula) = page(margin: 0pt, {
  set par(leading: 10em)
  show math.equation: set text(top-edge: 1.2em, bottom-edge: -0.8em)
  formula
})
#let displayed(formula) = page(margin: 2pt, context wrapped(formula, 40em.to-absolute()))
