"""The test that Python users call. It is above the reports, so its result can show itself."""

from collections.abc import Callable, Mapping
from dataclasses import fields, replace
from typing import TYPE_CHECKING, Any, Literal

from memoryless.inference.analysis import analyse, table_of
from memoryless.inference.combined import COMBINED
from memoryless.inference.pvalues import Alternative
from memoryless.inference.request import Request
from memoryless.inference.result import ExponentialityResult
from memoryless.inference.scores import Treatment
from memoryless.lifedata.arguments import as_grouped_lifetimes, is_frame
from memoryless.lifedata.lifetime_table import LifetimeTable
from memoryless.lifedata.sample import Lifetimes
from memoryless.reader.read import read_lifetimes
from memoryless.reports import wording
from memoryless.simulation.engine import Seed
from memoryless.statistics.registry import Method

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_GROUPS_POOLED = (
    "This sample has groups, which were pooled. Pooling unequal rates can look like early "
    "failures. Give groups=sample.groups to allow each group its own rate."
)


class Result(ExponentialityResult):
    """The outcome of `exponentiality_test`. The fields are those of `memoryless test --json`."""

    # No field, so that `dataclasses.asdict` gives plain data.
    _sample: Lifetimes | None = None

    def __repr__(self) -> str:
        return wording.short_text(self)

    def _repr_html_(self) -> str:
        from memoryless.reports.page import render  # Jinja is slow to import

        return render("result.html", result=self, wording=wording)

    def plot(self) -> "Figure":
        """Draw the data beside a constant hazard, as the report page does.

        Returns
        -------
        matplotlib.figure.Figure
            The hazard with its spans, survival, a Weibull probability plot and time on test. With
            groups it shows all units pooled; each of `groups` has a `plot` of its own. It is a
            pyplot figure, so `pyplot.show()` shows it and `pyplot.close()` frees it.
        """
        import matplotlib

        from memoryless.figures.sample import shown_figure
        from memoryless.reports.sample import sample_figure

        if self._sample is None:
            raise ValueError("A changed copy of a result has no data to draw. Plot the original.")
        # A first figure starts the backend, whose settings must outlast the block below.
        blank = shown_figure()
        with matplotlib.rc_context():  # leaves the caller's own style as it was
            figure = sample_figure(self._sample, self.pooled or self, blank)
            if self.pooled:
                figure.suptitle("All groups pooled, as if they had one rate")
                figure.subplots_adjust(top=0.9)
        return figure


def exponentiality_test(
    times: Any,
    events: Any = None,
    *,
    entry: Any = None,
    system: Any = None,
    groups: Any = None,
    survivors: Literal["whole-step", "part-step"] | None = None,
    method: Method = COMBINED,
    alternative: Alternative = "two-sided",
    replications: int = 9999,
    rng: Seed = None,
    parameters: Mapping[str, Any] | None = None,
    censored: Treatment = "time-on-test",
    workers: int | None = None,
    progress: Callable[[int], object] | None = None,
) -> Result:
    """Test lifetimes for a constant hazard, or repairs for a trend with system age.

    Columns may be lists, arrays, or pandas or polars series.

    Parameters
    ----------
    times : array_like, DataFrame, scipy.stats.CensoredData or the result of `read_lifetimes`
        The age of each unit when it failed or was censored. Failures found at inspections are
        given as left- or interval-censored values of a `CensoredData`. A pandas or polars frame
        is read as `read_lifetimes` reads it.
    events : array_like of bool, optional
        True or 1 where the failure was observed. By default all were.
    entry : array_like, optional
        The age at which each row came under observation (left truncation). It is at risk on
        (entry, time].
    system : array_like, optional
        For recurrent events, the label of each row's repairable system. `times` are then its ages
        at repair, and, where `events` is false, at the end of observation.
    groups : array_like or mapping, optional
        The label of each row's group, or the `groups` of a sample read with `by`. The test then
        allows each group its own rate, and also tests each one.
    survivors : {"whole-step", "part-step"}, optional
        For rounded times: whether survivors were seen through their whole last step, or lost
        during it. By default the test rejects only if it would in both cases.
    method : str or Measure, optional
        "combined", the name of a single test, or a `Measure`.
    alternative : {"two-sided", "ageing", "anti-ageing"}, optional
        The departure from a constant hazard that is looked for.
    replications : int, optional
        The number of null samples behind the p-value.
    rng : int, numpy.random.Generator or None, optional
        Anything that `numpy.random.default_rng` takes.
    parameters : mapping, optional
        Changes to a named test's own parameters.
    workers : int, optional
        The number of threads, all cores by default. It does not change the result.
    censored : {"time-on-test", "kaplan-meier"}, optional
        How censored times enter. "kaplan-meier" is the papers' plug-in.
    progress : callable, optional
        Called with each number of replications just finished.

    Returns
    -------
    Result
        With the `verdict`, the `hazard_shape` and its `hazard_spans`, the `pvalue`, the B10 and
        median `lives`, `warnings`, each test's row in `tests` and in `to_frame()`, and `plot()`.

    Raises
    ------
    InputError
        If the sample cannot be tested, or an option is not valid.

    References
    ----------
    The manual gives the formula of each test, and its page of references lists the other sources.

    .. [1] Epstein, B. (1960). Tests for the validity of the assumption that the underlying
       distribution of life is exponential: Part I. Technometrics, 2(1), 83-101. For "ttt".
    .. [2] Hollander, M. and Proschan, F. (1972). Testing whether new is better than used. Annals of
       Mathematical Statistics, 43(4), 1136-1146. doi:10.1214/aoms/1177692466. For "hp-nbu".
    .. [3] Hollander, M. and Proschan, F. (1975). Tests for the mean residual life. Biometrika,
       62(3), 585-593. For "hp-dmrl".
    .. [4] Deshpande, J. V. (1983). A class of tests for exponentiality against increasing failure
       rate average alternatives. Biometrika, 70(2), 514-518. doi:10.1093/biomet/70.2.514.
    .. [5] Anderson, T. W. and Darling, D. A. (1952). Asymptotic theory of certain "goodness of fit"
       criteria based on stochastic processes. Annals of Mathematical Statistics, 23(2), 193-212.
       doi:10.1214/aoms/1177729437.
    .. [6] Moran, P. A. P. (1951). The random division of an interval: Part II. Journal of the Royal
       Statistical Society, Series B, 13, 147-150. doi:10.1111/j.2517-6161.1951.tb00079.x.
    .. [7] Kaplan, E. L. and Meier, P. (1958). Nonparametric estimation from incomplete
       observations. Journal of the American Statistical Association, 53(282), 457-481.
       doi:10.1080/01621459.1958.10501452.
    .. [8] Phipson, B. and Smyth, G. K. (2010). Permutation p-values should never be zero:
       calculating exact p-values when permutations are randomly drawn. Statistical Applications in
       Genetics and Molecular Biology, 9(1), Article 39. doi:10.2202/1544-6115.1585.
    .. [9] Holm, S. (1979). A simple sequentially rejective multiple test procedure. Scandinavian
       Journal of Statistics, 6(2), 65-70. For the verdicts of groups.
    .. [10] Dümbgen, L. and Walther, G. (2008). Multiscale inference about a density. Annals of
       Statistics, 36, 1758-1785. For testing many spans at once.

    Examples
    --------
    >>> import memoryless as ml
    >>> result = ml.exponentiality_test([42, 43, 51, 61, 66, 69, 71, 81, 82, 82], rng=1)
    >>> result.verdict, result.hazard_shape
    ('wear-out', 'rising')
    """
    request = Request.checked(
        method, parameters, alternative, censored, replications, workers, survivors
    )
    table = _as_table(times, events, entry, system, groups)
    return _with_data(analyse(table, request, rng, progress).result, table, table.groups)


def _as_table(times: Any, events: Any, entry: Any, system: Any, groups: Any) -> LifetimeTable:
    if is_frame(times) and events is None and entry is None and system is None:
        times = read_lifetimes(times.collect() if hasattr(type(times), "collect") else times)
    sample, parts = as_grouped_lifetimes(times, events, entry, system, groups)
    if not isinstance(sample, LifetimeTable):
        return table_of(sample, parts)
    unused = [_GROUPS_POOLED] * (len(sample.groups) > 1 and groups is None)
    return replace(sample, groups=parts, warnings=(*sample.warnings, *unused))


def _with_data(
    result: ExponentialityResult, sample: Lifetimes, groups: Mapping[str, Lifetimes]
) -> Result:
    values = {field.name: getattr(result, field.name) for field in fields(result)}
    values["pooled"] = result.pooled and _with_data(result.pooled, sample, {})
    values["groups"] = {
        label: _with_data(each, groups[label], {})
        if isinstance(each, ExponentialityResult)
        else each
        for label, each in result.groups.items()
    }
    shown = Result(**values)
    shown._sample = sample
    return shown
