"""The words that people use for columns and for a unit's state."""

import re
import unicodedata


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


UNITS = _set(
    "seconds secs sec minutes mins hours hour hrs hr days day weeks week wks months month years "
    "yrs cycles kilocycles miles mileage km kilometres kilometers revolutions stunden std tage "
    "heures jours horas dias"
)
TIME = UNITS | _set(
    "time times lifetime lifetimes life lifespan duration durations ttf tbf tte futime survtime "
    "stime aval followup tenure runtime uptime zeit dauer lebensdauer laufzeit temps duree tiempo "
    "duracion tempo"
)
# These name a time only when they are the whole name.
TIME_ALONE = _set("t survival surv")
# With these, a length of time may well be a covariate, as in "age (years)" or "repair hours".
OTHER_TIME = _set(
    "age repair repairs down downtime outage wait waiting delay per education experience smoking "
    "smoked pack warranty birth calendar gestation"
)
START = _set(
    "start started begin entry installed install installation commissioned enrolled enrolment "
    "enrollment randomised randomized diagnosis diagnosed from startdt startdate tstart"
)
END = _set(
    "end ended stop stopped exit removed removal finish finished last to until enddate tstop"
)
LOWER = _set("lower left l lo low lb")
UPPER = _set("upper right r u hi high ub")

# In a column with such a name, 1 or yes means: failed; censored; either, as usage is split.
MEANS_FAILED = _set(
    "event events status fail failed failure failures dead death deaths died delta observed "
    "uncensored relapse relapsed recurrence broken fustat outcome churn churned ausfall "
    "ausgefallen ereignis statut estado evento"
)
MEANS_FAILED_ALONE = _set("e d")
MEANS_CENSORED = _set(
    "censored cnsr suspended suspension suspensions alive survived running working runout zensiert"
)
MEANS_EITHER = _set("cens censor censoring censorship indicator")
_STATUS = MEANS_FAILED | MEANS_CENSORED | MEANS_EITHER
NEGATIONS = _set("not no non free without pass passed ok success")
# Beside "status", these say no more than that it is the unit's own.
OWN_STATUS = _set("status vital survival os pfs dfs efs rfs unit item patient final end last code")

COUNT = _set("count counts freq frequency quantity qty pcs pieces anzahl effectif cantidad")
PERHAPS_COUNT = COUNT | _set(
    "n number num units weight weights wt w multiplicity cases repeats items patients nombre"
)
FAILURE_COUNT = _set("failures deaths events")
IDENTIFIER = _set(
    "id rownames row index serial sn no nr obs unit subject patient usubjid item specimen unnamed"
)
COVARIATE = _set(
    "sex gender male female group arm treatment trt rx batch lot site smoker smoking marital er pr "
    "her hiv nodal menopausal performance employment supplier vendor line grade shift stage"
)

FAILED_WORDS = _set(
    "f fail fails failed failure d dead death died deceased event observed exact uncensored "
    "complete relapse relapsed broken ausfall ausgefallen"
) | {"not censored"}
CENSORED_WORDS = _set(
    "s c a + cens censor censored suspended suspension susp alive living survived survivor running "
    "working operating ok right runout unfailed withdrawn zensiert"
) | {
    *("right censored", "still running", "still alive", "in service", "run out"),
    *("not failed", "no failure", "no event", "lost to follow up"),
}
YES = _set("1 true t yes y ja wahr oui vrai si sí verdadero")
NO = _set("0 false f no n nein falsch non faux falso")
TOTAL = re.compile(
    r"(?:(?:grand |sub-? ?)?totals?|sum|summe|gesamt|mean|average|avg|mittelwert|moyenne|median"
    r"|min(?:imum)?|max(?:imum)?|count|sd|std|std?\.? ?dev\.?|standard deviation|variance|mttf"
    r"|mtbf)(?: [\w ]*(?:time|life|hours|days|failures?|units))?(?: ?\(\w+\))? ?[:=]?",
    re.I,
)


def words(name: str) -> set[str]:
    """The words of a column's name, leaving out a legend such as (1 = failed)."""
    name = re.sub(r"[(\[][^)\]]*=.*", "", name).replace("ollow-up", "ollowup")
    name = unicodedata.normalize("NFKD", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name))
    return set(re.findall(r"[a-z]+", name.encode("ascii", "ignore").decode().lower()))


def names_time(name: str) -> bool:
    found = words(name)
    return bool(found & TIME) or words(name.partition("(")[0]) in ({word} for word in TIME_ALONE)


def names_status(name: str) -> bool:
    found = words(name) - ({"status"} if words(name) & COVARIATE else set())
    return name.lower() in MEANS_FAILED_ALONE or bool(found & _STATUS)


def names_status_of_something(name: str) -> bool:
    """Such as "pump status" or "KRAS status", where only the reader knows which it is."""
    return words(name) & _STATUS == {"status"} and not words(name) <= OWN_STATUS


def names_any_role(name: str) -> bool:
    return names_time(name) or names_status(name) or bool(words(name) & (START | END | COUNT))


def same_name(first: str, second: str) -> bool:
    first, second = (unicodedata.normalize("NFKC", name).casefold() for name in (first, second))
    return first.split() == second.split()
