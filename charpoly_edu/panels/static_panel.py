"""A panel without a kernel: its opening example, at every step."""

import re
from html import escape
from typing import Any

from charpoly_edu.figures import room
from charpoly_edu.figures.prose import inline_html
from charpoly_edu.panels.panel import Panel
from charpoly_edu.panels.view import render

_FIGURE = re.compile(r'<figure class="cp-figure".*?</figure>', re.S)


def static_panel(panel: Panel) -> str:
    shown = [control for control in panel.settings({}).descriptions if control["shown"]]
    stepper = next((control for control in shown if control["kind"] == "stepper"), None)
    if stepper:
        steps = [
            f'<div class="cp-step-title">Step {step}. {title}</div>'
            + _view(panel, {stepper["name"]: str(step)})
            for step, title in enumerate(stepper["titles"], start=1)
        ]
    else:
        steps = [_view(panel, {})]
    settings = "".join(map(_setting, [*_followed(panel), *shown]))
    return (
        f'<section class="cp-panel cp-exported{" cp-small" * panel.small}" '
        f'data-panel="{escape(panel.name)}">'
        f'<header><div class="cp-heading">{inline_html(panel.title)}</div></header>'
        + (f'<div class="cp-settings">{settings}</div>' if settings else "")
        + "".join(f'<div class="cp-main">{step}</div>' for step in steps)
        + "</section>"
    )


def _followed(panel: Panel) -> list[dict[str, Any]]:
    """The controls of the page's main panel that this one takes its values from."""
    theirs = panel.main.settings({}).descriptions if panel.main else []
    return [control for control in theirs if control["name"] in panel.follows and control["shown"]]


def _view(panel: Panel, texts: dict[str, str]) -> str:
    values = panel.settings(texts).values
    html = render(panel.view(values))
    if not panel.small and (figures := _FIGURE.findall(html)):
        with room.narrowed():
            for_phones = _FIGURE.findall(render(panel.view(values)))
        if len(for_phones) == len(figures):
            html = _FIGURE.sub(lambda wide: _either(wide[0], for_phones.pop(0)), html)
    return f'<div class="cp-view">{html}</div>'


def _either(wide: str, narrow: str) -> str:
    """Both drawings of a figure. No kernel can draw it again, so the style sheet chooses."""
    if wide == narrow:
        return wide
    # A hatching that is defined in a hidden picture paints nothing, so each kind has its own.
    return "".join(
        re.sub(r"hatch-(?=[0-9a-f]{6})", f"hatch-{name}-", figure).replace(
            "<figure", f'<figure data-room="{name}"', 1
        )
        for name, figure in (("wide", wide), ("narrow", narrow))
    )


def _setting(control: dict[str, Any]) -> str:
    value = control["value"]
    if control["kind"] in ("stepper", "button", "upload") or not value:
        return ""
    labels = {"0": "off", "1": "on"} if control["kind"] == "toggle" else control.get("options", ())
    return f"<span>{control['label']}: <b>{dict(labels).get(value, escape(value))}</b></span>"
