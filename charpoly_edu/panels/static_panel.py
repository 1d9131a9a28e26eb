"""A panel without a kernel: its opening example, at every step."""

from html import escape
from typing import Any

from charpoly_edu.figures.prose import inline_html
from charpoly_edu.panels.panel import Panel
from charpoly_edu.panels.view import render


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
    return f'<div class="cp-view">{render(panel.view(panel.settings(texts).values))}</div>'


def _setting(control: dict[str, Any]) -> str:
    value = control["value"]
    if control["kind"] in ("stepper", "button", "upload") or not value:
        return ""
    labels = {"0": "off", "1": "on"} if control["kind"] == "toggle" else control.get("options", ())
    return f"<span>{control['label']}: <b>{dict(labels).get(value, escape(value))}</b></span>"
