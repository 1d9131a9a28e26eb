"""The example in a page's address: `?q=101&g=x^2%2B3x%2B7&e=8`.

The main panel's settings have their own names, and another panel's are `panel.name`. A link from
another lesson has `from`: the page then takes what it can of the example, and leaves the rest.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from urllib.parse import parse_qsl, quote, urlencode

from charpoly_edu.panels.panel import Panel
from charpoly_edu.panels.protocol import Reply, Request, problem
from charpoly_edu.reading.messages import quoted

CARRIED = ("character", "order", "q", "modulus", "g", "d", "e", "M", "c", "seed", "noise", "flips")
_NOT_SETTINGS = ("from", "view", "slide", "token")
_LONGEST = 100_000


@dataclass(frozen=True)
class Arrival:
    """The settings that a link gives, and what to tell the visitor about it."""

    texts: dict[str, str] = field(default_factory=dict)
    notice: str = ""
    carried: bool = False


def write(panel: Panel, texts: Mapping[str, str]) -> str:
    """The panel's part of the address."""
    return _query({_prefix(panel) + name: texts[name] for name in _names(panel) if name in texts})


def onward(panel: Panel, texts: Mapping[str, str]) -> str:
    """The part of the example that goes to other lessons."""
    return _query({name: texts[name] for name in _carried(panel) if texts.get(name)})


def arrive(panel: Panel, request: Request, draw: Callable[[dict[str, str], Reply], Reply]) -> Reply:
    """Have `draw` finish a reply for the link's settings or, if they fail, for the defaults."""

    def attempt(arrival: Arrival) -> Reply:
        news = {} if request.link is None else {"adopted": arrival.texts, "notice": arrival.notice}
        return draw({**arrival.texts, **request.texts}, news)

    try:
        arrival = read(panel, request.link or "", request.shared)
    except Exception as error:
        arrival = _refused(problem(error)["text"])
    answer = attempt(arrival)
    trouble = answer.get("problem")
    if trouble and trouble["kind"] != "failure" and arrival.texts and not request.texts:
        return attempt(_refused(trouble["text"], carried=arrival.carried))
    return answer


def read(panel: Panel, query: str, shared: Mapping[str, str] | None = None) -> Arrival:
    """What `query` asks of `panel`. If it is damaged: nothing, and the reason."""
    if len(query) > _LONGEST:
        return _refused(f"It has {len(query):,} characters.")
    # Nobody means a space by the + of a polynomial that was typed into the address.
    pairs = parse_qsl(query.removeprefix("?").replace("+", "%2B"), keep_blank_values=True)
    if "from" in dict(pairs):
        return _take_what_fits(panel, dict(pairs)) if panel.main is None else Arrival()
    prefix, texts, unknown = _prefix(panel), dict[str, str](), []
    for key, text in pairs:
        name = key.removeprefix(prefix)
        if not key.startswith(prefix) or "." in name or key in _NOT_SETTINGS:
            continue
        if name not in _names(panel):
            unknown.append(key)
        elif texts.setdefault(name, text) != text:
            return _refused(f"It gives {name} twice.")
    if reason := _objection(panel, texts, shared):
        return _refused(reason)
    notice = (
        f"The link sets {quoted(unknown[0])}, which this page does not have." if unknown else ""
    )
    return Arrival(texts, notice)


def _refused(reason: str, *, carried: bool = False) -> Arrival:
    if carried:
        return Arrival({}, f"Your example does not fit here, so this is the page's own. {reason}")
    return Arrival({}, f"The link could not be used, so this is the default example. {reason}")


def _take_what_fits(panel: Panel, offered: Mapping[str, str]) -> Arrival:
    taken: dict[str, str] = {}
    left = []
    for name in filter(offered.__contains__, _carried(panel)):
        trial = {**taken, name: offered[name]}
        # Only the controls so far count: a later default may be about to be replaced.
        settings = panel.settings(trial)
        described = next((d for d in settings.descriptions if d["name"] == name), None)
        if described is not None and "problem" not in described and name not in settings.notes:
            taken = trial
        elif name == "q":
            return _refused(settings.problem, carried=True)
        else:
            left.append(name)
    if reason := _objection(panel, taken, None):
        return _refused(reason, carried=True)
    notice = f"Your example came with you, except for {', '.join(left)}, which would not fit here."
    return Arrival(taken, notice if left else "", carried=True)


def _objection(panel: Panel, texts: Mapping[str, str], shared: Mapping[str, str] | None) -> str:
    if not texts:
        return ""
    settings = panel.settings(texts, shared)
    adjusted = (f"{name} cannot be {quoted(texts[name])} here." for name in settings.notes)
    return settings.problem or next(adjusted, "")


def _names(panel: Panel) -> list[str]:
    return [control.name for control in panel.controls if control.kind != "upload"]


def _carried(panel: Panel) -> list[str]:
    return [control.name for control in panel.controls if control.carry and control.name in CARRIED]


def _prefix(panel: Panel) -> str:
    return f"{panel.name}." if panel.main else ""


def _query(pairs: Mapping[str, str]) -> str:
    return urlencode(pairs, quote_via=quote, safe=",")
