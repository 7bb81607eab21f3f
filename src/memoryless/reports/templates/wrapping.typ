// A displayed formula that is far wider than `room` runs over several lines, if it can.
#let wrapped(formula, room) = {
  let whole = measure(formula)
  let lines = box(width: room, align(center, {
    set par(justify: false)
    math.equation(math.display(formula.body))
  }))
  let breaks = whole.width > 1.15 * room and measure(lines).height > 1.5 * whole.height
  if breaks { lines } else { formula }
}
