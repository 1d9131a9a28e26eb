"""The front page: the routes through the course, and a learner's progress. It starts no kernel."""

from collections.abc import Sequence
from html import escape

from charpoly_edu.app.emblems import banner, emblem
from charpoly_edu.app.lessons import lesson_call
from charpoly_edu.course import catalogue, navigation, routes
from charpoly_edu.course.catalogue import Entry
from charpoly_edu.course.navigation import COURSE
from charpoly_edu.course.notebooks import sources
from charpoly_edu.course.routes import Route
from charpoly_edu.panels import assets


def landing_page(*, live: bool = True) -> str:
    """A complete document, for the server or for the export."""
    address = "voila/render/{}.ipynb" if live else "{}.html"
    index = navigation.SERVED_INDEX if live else navigation.EXPORTED_INDEX
    refresher, first = (address.format(entry.slug) for entry in catalogue.LESSONS[:2])
    ways = "".join(_route(route, address) for route in routes.SHORT)
    parts = "".join(
        f'<h3>{escape(part)} <small>{_duration(entries)}</small></h3><ol class="pages">'
        f"{''.join(_card(entry, address) for entry in entries)}</ol>"
        for part, entries in catalogue.PARTS.items()
    )
    return f"""<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="generator" content="charpoly-edu">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,"><title>{COURSE}</title>
<style>{assets.joined("blocks.css", "guide.css", "landing.css")}</style></head>
<body><header><div>
<h1>{COURSE}</h1>
<p>Hide a polynomial in a row of signs, get some of them wrong, and find it again. Then use the
same idea, Stepanov's method, to prove a Weil bound.</p>
<div class="ways"><a class="start" data-continue hidden></a>
<a class="start" href="{first}" data-begin>Start with page 1</a>
<a href="{address.format(catalogue.NOTATION.slug)}">Notation</a></div>
<p class="assumed">You need finite fields and some linear algebra.
<a href="{refresher}">Page 0</a> checks both, and refreshes them.</p>
</div><figure>{banner().svg}<figcaption>Is each value of a quadratic a square (+) or not (−)? The
ringed answers will be falsified, and the decoder is not told which.</figcaption></figure></header>
<main><div class="cp"><p class="cp-trouble" role="status" data-progress-trouble></p>
{navigation.search_html(index, address)}</div>
<h2>Short routes</h2><div class="routes">{ways}</div>
<h2 tabindex="-1" data-after-leaving>{routes.WHOLE.title}
<small>{_duration(catalogue.LESSONS)}</small></h2>
<p class="estimates">All times are estimates, for a student who works alone. Each page gives the
minutes for its lesson + those for all its exercises.</p>
{parts}
<p>To write a decoder of your own, run <code>charpoly-edu lab</code> and open
<code>your-own-decoder.ipynb</code>.</p>
<section class="cp"><h2>Your progress</h2>{navigation.PROGRESS_TOOLS}</section></main>
<footer>After Swastik Kopparty, <cite>Recovering polynomials over finite fields from noisy character
values</cite>, arXiv:2601.07137.</footer>
{assets.script_html("landing.js")}</body></html>"""


def _card(entry: Entry, address: str) -> str:
    calls = map(lesson_call, sources(entry.slug, "code"))
    exercises = [name for method, names in calls if method == "exercises" for name in names]
    return (
        f'<li><a href="{address.format(entry.slug)}" data-slug="{entry.slug}" '
        f'data-exercises="{" ".join(exercises)}">{emblem(entry.slug).svg}'
        f"<strong>{entry.number}. {escape(entry.title)}</strong><span>{escape(entry.blurb)}</span>"
        f"<small><span>about {entry.minutes} min + {entry.exercise_minutes}</span>"
        '<span class="done"></span></small></a></li>'
    )


def _route(route: Route, address: str) -> str:
    links = [f"{address.format(entry.slug)}?route={route.name}" for entry in route.entries]
    stops = "".join(
        f'<li><a href="{link}">{entry.number}. {escape(entry.title)}</a></li>'
        for link, entry in zip(links, route.entries, strict=True)
    )
    return (
        f"<section><h3>{route.title} <small>{_duration(route.entries)}</small></h3>"
        f'<p>{route.purpose}</p><ol>{stops}</ol><p class="choice" data-by-route>'
        f'<a href="{links[0]}" aria-label="Follow this route: {route.title}">Follow this route</a>'
        f'<template data-route="{route.name}"><b>You are on this route.</b> <button type="button" '
        'class="cp-button" data-leave-route>Leave route</button></template></p></section>'
    )


def _duration(entries: Sequence[Entry]) -> str:
    lessons = sum(entry.minutes for entry in entries)
    in_all = lessons + sum(entry.exercise_minutes for entry in entries)
    unit = "hour" if _hours(lessons) == "1" else "hours"
    return f"about {_hours(lessons)} {unit}, or {_hours(in_all)} with exercises"


def _hours(minutes: int) -> str:
    hours, half = divmod(round(minutes / 30), 2)
    return f"{hours}{'½' * half}"
