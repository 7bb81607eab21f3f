"""The formula language, in which measures, ageing classes and theorems are written.

A formula is text such as `E(min(X1, X2)) - 1/2`. It is read with Python's parser, checked against a
short list of operations, and never run as Python. There are two grammars: that of measures
(`expression`; see docs/measures.md), and a larger one for classes and theorems (`inequality`; see
docs/classes.md).

A measure: `E(min(X1, X2)) - 1/2`
---------------------------------
1. `expression` turns the text into a list of steps: X1, X2, their minimum, its expectation, and
   so on. `numeric` says what each operation does to arrays. `latex` typesets the formula.
2. The part that one `E` averages, here `min(X1, X2)`, is a `Kernel` (`kernel`): a function of one,
   two or three lifetimes. Everything else in the package computes the mean of a kernel.
3. Under the unit exponential, that mean gives the null value and the influence function. `kinks`
   finds that the kernel has a kink where X1 = X2. `integration` integrates over one lifetime after
   another, split at the kink, by the rules of `quadrature`. `values` does the same for a formula
   that is not a measure, such as a variance printed in a paper.
4. Over a sample, the mean is the test statistic, which `averages` computes. `pieces` rewrites the
   kernel as X2 where X1 > X2, and X1 elsewhere. `sorted_sums` adds up each piece by running sums
   over the sorted times, in n log n operations. A kernel that cannot be split so is summed term by
   term. Kernels such as `X**2*exp(-X)` take the quicker route of `monomials`.

`statistics.measure.Measure` joins these parts into a test.

A class: `integral(S(u), u, t, inf) <= mu*S(t)`
-----------------------------------------------
1. `inequality` checks the text, which may also use S, F, f, h, W, mu and integrals. It keeps the
   two sides as syntax trees, and notes that the inequality is claimed for every t.
2. `exact` computes with such trees in SymPy, for all distributions at once. To integrate the right
   side against the weight f(t), `exact.translation` writes S(t) as the mean of the indicator that a
   lifetime exceeds t. `exact.terms` integrates powers, exponentials and indicators in closed form.
   `exact.means` turns the result back into expectations, here mu/2, and decides whether two such
   forms are equal. `exact.writing` prints them. A formula that these steps cannot integrate raises
   `NoClosedFormError`.

The value of a class's formula at one particular distribution is computed in `theorems`.

Adding a function
-----------------
For a smooth function of one argument, add its name to `expression.OF_ONE`. Then implement it in
`numeric`, in `exact.translation.SMOOTH_FUNCTIONS`, and in the search's `theorems.evaluation` and
`theorems.precise`, and give `latex` its symbol. A function with a kink or a jump must also be known
to `kinks` and `pieces`, or integrals and sorted sums will step over it.
"""
