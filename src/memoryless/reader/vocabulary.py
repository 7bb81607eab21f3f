"""The words that people use for columns and for a unit's state."""

import re
import unicodedata
from functools import lru_cache

from memoryless.reader.cells import printable


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


_FOREIGN_TIME_UNITS = _set(
    "stunden std tage heures jours horas dias mois meses monate wochen jahre"
)
TIME_UNITS = _FOREIGN_TIME_UNITS | _set(
    "seconds secs sec minutes mins hours hour hrs hr days day weeks week wks months month years "
    "yrs cycles kilocycles miles mileage km kilometres kilometers revolutions kilohours"
)
_FOREIGN_TIMES = _set("zeit dauer lebensdauer laufzeit temps duree tiempo duracion tempo tijd czas")
TIME = (TIME_UNITS | _FOREIGN_TIMES) | _set(
    "time times lifetime lifetimes life lifespan duration durations ttf tbf tte futime survtime "
    "stime aval followup tenure runtime uptime"
)
FOREIGN_TIME = _FOREIGN_TIME_UNITS | _FOREIGN_TIMES
# A dataset may rely on another column being its time, since the first release knew none of these.
RARE_TIME = _set("mois meses monate wochen jahre kilohours tijd czas")
_TIME_UNIT_NAMES = {
    "seconds": ("s", "sec", "secs", "second"),
    "minutes": ("min", "mins", "minute"),
    "hours": ("h", "hr", "hrs", "hour"),
    "days": ("d", "day"),
    "weeks": ("wk", "wks", "week"),
    "months": ("mo", "month"),
    "years": ("y", "yr", "yrs", "year"),
    "cycles": ("cycle",),
    "miles": ("mi", "mile"),
    "kilometres": ("km", "kilometers"),
}
# These name a time only when they are the whole name.
TIME_ALONE = _set("t survival surv")
TIME_WITHIN = re.compile(
    r"time|tmp\b|dur\b|^tt[a-z]$|days|mons?\b|months|years|surv|\b(?:os|pfs|dfs|rfs|fu|t)\b"
)
STATUS_WITHIN = re.compile(r"stat(?:us)?\b|cens|event|dead|death|fail|^[de]\b")
# These may as well be a heart rate or a standard deviation.
AMBIGUOUS_TIME_UNITS = _set("hr sec std")
LIFE = _set("survival survtime life lifetime lifespan ttf")
# With these, a length of time may well be a covariate, as in "age (years)" or "repair hours".
OTHER_TIME = _set(
    "repair repairs down downtime outage age wait waiting delay per education experience smoking "
    "smoked pack warranty birth calendar gestation"
)
RUNNING_TOTAL = _set("cumulative cum cumulated accumulated")
# Searched for within a name, as in "ageentry". The other words leave the meaning as it is.
TRUNCATION = re.compile(r"trunc|\btrun(?![kn])")
ENTRY = re.compile(
    rf"entry|\benter|{TRUNCATION.pattern}|eintritt|entree|entrada|tstart|\b(?:t|time) ?0\b"
)
ENTRY_FILLER = TIME | _set("at of left late delayed age t study observation obs")
EARLY = _set("initial baseline first prior previous beginning recruitment inclusion in")
LAST_SEEN = re.compile(
    r"\blast (?:follow|contact|known|seen|visit|alive|inspect|check|news|fu)|\bfollow ?up"
)
AT_RISK = _set("risk atrisk nrisk entering entered exposed beginning start")
START = _set(
    "start started begin entry installed install installation commissioned enrolled enrolment "
    "enrollment randomised randomized diagnosis diagnosed from startdt startdate tstart"
)
END = _set(
    "end ended stop stopped exit removed removal finish finished last to until enddate tstop"
)
REMOVAL = END - _set("last to until") | _set("replaced replacement scrapped retired")
LOWER = _set("lower left l lo low lb")
UPPER = _set("upper right r u hi high ub")

# In a column with such a name, 1 or yes means: failed; censored; either, as usage is split.
MEANS_FAILED = _set(
    "event events status fail failed failure failures dead death deaths died delta observed "
    "uncensored relapse relapsed recurrence broken fustat outcome churn churned ausfall "
    "ausgefallen ereignis statut estado evento ausfalle fallas fallos deces"
)
# A column of times or counts with such a name is about the failures.
FAILURES = MEANS_FAILED - _set("status statut estado outcome delta observed fustat") | {"fails"}
DEATH = _set("dead death died")
# These often describe something else, as in "failure load". "Failed" and "failures" do not.
LOOSELY_FAILURES = _set("failure fail event death churn relapse recurrence ausfall ereignis evento")
PREPOSITIONS = _set("in at during by to per")
MEANS_FAILED_ALONE = _set("e d")
MEANS_CENSORED = _set(
    "censored cnsr suspended suspension suspensions alive survived running working runout zensiert"
)
# A column of times or counts with such a name is about the units that did not fail.
UNFAILED = MEANS_CENSORED | _set(
    "survivors survivor surviving unfailed runouts withdrawn withdrawals lost losses cens censor "
    "censoring susp"
)
# These are as often about something else, as in "working pressure".
LOOSELY_UNFAILED = _set("working running lost losses")
# These may count the units that are left, where the other words count those that leave.
SURVIVING = _set("alive survived survivors surviving working running")
# A dataset may rely on 1 being a failure under these, as the first release took it to be.
FOREIGN_CENSORING = _set("censura censure zensur zensierung censuur")
SPLIT_USAGE = _set("cens censor censoring censorship censurado censurada censurato")
MEANS_EITHER = FOREIGN_CENSORING | SPLIT_USAGE | {"indicator"}
# Two unknown words under such a name are more likely a status than a factor.
STATE = _set("state result fate situation verdict disposition")
# Beside a true status, "Failure mode" is a description.
DESCRIPTION = _set("mode cause type reason description desc evntdesc")
_STATUS = MEANS_FAILED | MEANS_CENSORED | MEANS_EITHER
NEGATIONS = _set("not no non never didn didnt free without pass passed ok success")
# Beside "status", these say no more than that it is the unit's own.
OWN_STATUS = _set("status vital survival os pfs dfs efs rfs unit item patient final end last code")

COUNT = _set("count counts freq frequency quantity qty pcs pieces anzahl effectif cantidad")
FREQUENCY = _set("freq frequency")
PERHAPS_COUNT = COUNT | _set(
    "n number num units weight weights wt w multiplicity cases repeats items patients nombre"
)
OF_A_COUNT = PERHAPS_COUNT | _set("of unit item subjects obs individuals")
OF_A_LIFE_TABLE = (UNFAILED | AT_RISK | FAILURES | OF_A_COUNT | RUNNING_TOTAL) | _set(
    "at to in no not still followup interval period total"
)
FAILURE_COUNT = _set("failures deaths events fails ausfalle fallas fallos")
IDENTIFIER = _set(
    "id rownames row index serial sn no nr obs unit subject patient usubjid item specimen unnamed"
)
# What a unit may be called: one individual for certain, or perhaps.
INDIVIDUAL = _set("subject subj subjid usubjid patient pat pt person participant serial sn vin")
UNIT_NOUNS = _set(
    "id ident identifier unit item specimen system sys machine engine pump vehicle car truck "
    "aircraft device asset equipment component animal mouse rat individual case customer"
)
NUMBERING = _set("id identifier number num no nr code name barcode")
# Many units share one of these, so its number identifies none of them.
GROUPING = _set(
    "group arm treatment trt batch lot site center centre hospital clinic inst institution study "
    "trial family litter cluster model type part supplier vendor plant line rig block region "
    "country cohort project experiment test run stratum strata condition product level sex "
    "drug therapy diet material alloy design brand make manufacturer operator method process "
    "location environment colour color side species strain"
)
ENDPOINT = _set("param paramcd paramn parameter endpoint etype outcome trans transition")
COVARIATE = _set(
    "sex gender male female group arm treatment trt rx batch lot site smoker smoking marital er pr "
    "her hiv nodal menopausal performance employment supplier vendor line grade shift stage"
)
OF_MANY_UNITS = GROUPING | COVARIATE

FAILED_WORDS = _set(
    "f fail fails failed failure d dead death died deceased event observed exact uncensored "
    "complete relapse relapsed broken ausfall ausgefallen defekt repair repaired replacement "
    "recurred recurrence progressed"
) | {"not censored"}
CENSORED_WORDS = _set(
    "end intakt suspend "
    "s c a + cens censor censored suspended suspension susp alive living survived survivor running "
    "working operating ok right runout unfailed withdrawn zensiert"
) | {
    *("right censored", "still running", "still alive", "in service", "run out"),
    *("not failed", "no failure", "no event", "lost to follow up"),
}
STATUS_WORDS = FAILED_WORDS | CENSORED_WORDS
# These alone do not show that a column is a status.
ALSO_TREATMENTS = _set("complete repair repaired replacement recurrence recurred progressed")
# Two of these are the levels of a factor, and no status.
LEVELS = _set(
    "present absent positive negative high low old new male female man woman control treated "
    "treatment placebo before after left right small large upper lower a b"
)
# A column that holds one of these splits the data for machine learning, and is no status.
DATA_SPLITS = _set("train training holdout")
YES = _set("1 true t yes y ja wahr oui vrai si sí verdadero")
NO = _set("0 false f no n nein falsch non faux falso")
TOTAL = re.compile(
    r"(?:(?:grand |sub-? ?)?totals?|sum|summe|gesamt|mean|average|avg|mittelwert|moyenne|median"
    r"|min(?:imum)?|max(?:imum)?|count|sd|std|std?\.? ?dev\.?|standard deviation|variance|mttf"
    r"|mtbf)(?: [\w ]*(?:time|life|hours|days|failures?|units))?(?: ?\(\w+\))? ?[:=]?",
    re.I,
)


@lru_cache(maxsize=4096)
def phrase(name: str) -> str:
    """A column's name as plain words and numbers, leaving out a legend such as (1 = failed)."""
    name = re.sub(r"[(\[][^)\]]*=.*", "", name[:500])
    name = unicodedata.normalize("NFKD", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name))
    found = re.findall(r"[a-z]+|\d+", name.encode("ascii", "ignore").decode().lower())
    return " ".join(found).replace("follow up", "followup")


@lru_cache(maxsize=4096)
def words(name: str) -> frozenset[str]:
    return frozenset(word for word in phrase(name).split() if word.isalpha())


def names_time(name: str) -> bool:
    if phrase(name).endswith(" at"):  # as in "event_at"
        return bool(words(name) & FAILURES)
    before_unit = words(name.partition("(")[0])
    return bool(words(name) & TIME) or (len(before_unit) == 1 and before_unit <= TIME_ALONE)


def is_english(name: str) -> bool:
    """Shown by a word that is known here. Symbols such as t and km belong to every language."""
    return bool(words(name) & (TIME | END | LIFE) - FOREIGN_TIME - {"km"})


def time_unit_named(name: str) -> str | None:
    """The unit in a name such as "Time (hrs)", in the plural. "Thousands of hours" has none."""
    found = (
        set(phrase(name).split()) - (TIME - TIME_UNITS) - FAILURES - {"in", "to", "age", "survival"}
    )
    time_units = (
        time_unit
        for time_unit, short in _TIME_UNIT_NAMES.items()
        if found and found <= {time_unit, *short}
    )
    return next(time_units, None)


def time_units_in(name: str) -> set[str]:
    """Those that the name spells out, such as days in "days to death", in the plural."""
    found = words(name) & TIME_UNITS
    return {each for each, short in _TIME_UNIT_NAMES.items() if found & {each, *short}}


def names_status(name: str) -> bool:
    found = words(name) - ({"status"} if words(name) & COVARIATE else set())
    return name.lower() in MEANS_FAILED_ALONE or bool(found & _STATUS)


def names_status_of_something(name: str) -> bool:
    """Such as "pump status" or "KRAS status", where only the reader knows which it is."""
    return words(name) & _STATUS == {"status"} and not words(name) <= OWN_STATUS


def names_any_role(name: str) -> bool:
    return names_time(name) or names_status(name) or bool(words(name) & (START | END | COUNT))


def names_only(name: str, kind: frozenset[str] | set[str]) -> bool:
    """Such as "start" or "age at start", but not "start weight"."""
    return bool(words(name) & kind) and words(name) - kind <= ENTRY_FILLER | {"interval"}


def endpoint(name: str) -> str:
    """What a time and its status share: "os" of OS_MONTHS, "rec" of censrec, "2" of t2 and d2."""
    text = phrase(name)
    if short := re.fullmatch(r"[td] ?([a-z]|\d+)", text):
        return short[1]
    plain = TIME | _set("status event indicator cens censor censored cnsr to of in t e")
    stems = (re.sub(r"^cens|(time|stat(us)?|event|cens)$", "", x) for x in words(name) - plain)
    return " ".join(sorted(filter(None, stems)))


def is_numbering(name: str) -> bool:
    """Such as "pump number", but not "number of pumps" or "failure count"."""
    *rest, last = phrase(name).split() or [""]
    return bool(rest) and last in NUMBERING and not set(rest) & (FAILURES | {"total"})


# As do "bed no", "id" and "patient".
MAY_NAME_A_UNIT, NAMES_A_UNIT, NAMES_AN_INDIVIDUAL = 1, 2, 3


@lru_cache(maxsize=4096)
def identifier_rank(name: str) -> int:
    """How surely the name is that of a unit, or 0 if it is not."""
    found = words(name)
    noun = {re.sub(r"(?<=\w{2})(?:id|no|num)$", "", word) for word in found - NUMBERING}
    if noun & GROUPING or (names_any_role(name) and not found & UNIT_NOUNS) or found & COVARIATE:
        return 0
    if noun and (noun <= INDIVIDUAL | UNIT_NOUNS or found <= INDIVIDUAL):
        return NAMES_AN_INDIVIDUAL if (noun | found) & INDIVIDUAL else NAMES_A_UNIT
    if found and found <= _set("id ident identifier pid rid eid uid randid"):
        return NAMES_A_UNIT
    is_numbered = "id" in found or (is_numbering(name) and not found & {"code", "name"})
    return MAY_NAME_A_UNIT if is_numbered else 0


def folded(text: str) -> str:
    """One spelling, whatever the case and the spaces. A value matches the way it is printed."""
    return " ".join(unicodedata.normalize("NFKC", printable(text)).casefold().split())


def same_name(first: str, second: str) -> bool:
    return folded(first) == folded(second)
