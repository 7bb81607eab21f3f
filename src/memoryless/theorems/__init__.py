"""Checks what a paper claims of its ageing class, by symbolic proof and by numerical search.

The prover and the search are independent. Every claim is searched for a counterexample, even a
proved one, and if the two disagree there is no result (`ProofRefutedError`). A search that finds
nothing is never called a proof. docs/classes.md describes the claims as a user writes them.

An example
----------
A paper's class is NBUE, and it claims that `E(X**2) <= 2*mu**2` for every member.

1. `papers.claims` has parsed the claim into a `ParsedClaim`. That has premises, here the class
   NBUE, and assertions, here the one inequality. The *slack* of an inequality is its larger side
   less its smaller. An inclusion is parsed alike, with the larger class's definition as assertion.
2. `paper_theorems` is the entry point. It first asks the `Prover` (`prover`) for a proof. That
   runs the functions of `proofs` in a worker process, so that SymPy can be stopped. The answer
   comes back as a record of `attempt`.
3. `proofs` tries `implications`, which gets one inequality from another in a single move: it
   integrates over a variable, or takes a limit that `limits` can justify. Here the integral of
   NBUE's slack over t is `mu**2 - E(X**2)/2`, which is half the claim's slack, so the claim is
   proved. Failing that, `weighted_proofs` would multiply by one of the paper's weights first. Both
   take their integrals from `formulas.exact`. `conditions` notes that E(X**2) must be finite.
4. `claim_results` hands the claim to the `Search` (`search`), which goes through the distributions
   of `candidates`. They are defined in `lifetimes` and `named_lifetimes`, with closed forms from
   `exponential_polynomials`. For each distribution a `Grid` (`grid`) computes a slack at many
   ages, by the quadrature of `evaluation`. The premise's grid tells whether the distribution is
   NBUE. If it is, the assertion's grid tells whether the claim holds for it.
5. Had the claim said `1.9*mu**2`, the exponential would fail it. That is only a `Suspect` until
   `failures` has recomputed both sides to 30 digits (`precise`), and `premises` has confirmed the
   membership as carefully. `counterexamples` then puts the `Failure` into words and plot data.
6. Had there been neither a proof nor a counterexample, `proofs` would try a longer route, through
   the textbook classes of `known_inclusions`. So what holds for NBUE is proved for IFR.
7. `claim_results` chooses the status and words the result. `class_contents` uses the same prover
   and search to say whether the class holds the rising hazards. Both fill the records of `results`,
   with LaTeX from `typesetting`. The audit and the reports read them from theorems.json.

Making changes
--------------
- A distribution to try: subclass `Lifetime` or `Named`, whose `values` and `precise` must share no
  formula, and list it in `candidates`.
- A textbook inclusion: add a row to `known_inclusions`, with its entry in the bibliography.
- A move of proof: yield it from `implications._moves`. It must preserve the inequality for every
  distribution. Where that is in doubt, raise `NoClosedFormError` and leave the claim to the search.
- A kind of claim: add it to `papers.class_description`, parse it in `papers.claims`, choose its
  cases in `Search.examine`, and word it in `claim_results`.

The search's budgets count evaluations, not seconds, so that every machine gives the same result.
"""
