"""Text that must stay text in every kind of output."""

HOSTILE = "<script>alert(1)</script> $x_1$ & {a} 50% `id`"
