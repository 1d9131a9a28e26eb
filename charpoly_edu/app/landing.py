"""The front page: the route through the course, as plain links. It starts no kernel."""

from html import escape

from charpoly_edu.app.emblems import banner, emblem
from charpoly_edu.course import catalogue
from charpoly_edu.course.catalogue import Entry
from charpoly_edu.course.navigation import COURSE
from charpoly_edu.panels import assets

# The title of each short route, what it gives, and the numbers of its pages.
ROUTES = (
    ("One lecture", "The decoder, from the signs to the answer.", ("1", "6", "7", "8")),
    (
        "The Stepanov method alone",
        "No decoding: two tools, then a Weil bound with its whole proof.",
        ("4", "5", "10", "10b"),
    ),
)


def landing_page(address: str = "voila/render/{}.ipynb") -> str:
    """A complete document. `address` turns the name of a page into its link."""
    first = catalogue.LESSONS[0]
    routes = "".join(_route(*route, address) for route in ROUTES)
    parts = "".join(
        _card(entry, part, address)
        for part, entries in catalogue.PARTS.items()
        for entry in entries
    )
    return f"""<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="generator" content="charpoly-edu">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,"><title>{COURSE}</title>
<style>{assets.joined("landing.css")}</style></head>
<body><header><div>
<h1>{COURSE}</h1>
<p>Hide a polynomial in a row of signs, get some of them wrong, and find it again. Then use the
same idea, Stepanov's method, to prove a Weil bound. You need only know what a finite field is.</p>
<a class="start" href="{address.format(first.slug)}">Start with page 1</a>
<a href="{address.format(catalogue.NOTATION.slug)}">Notation</a>
</div><figure>{banner().svg}<figcaption>Is each value of a quadratic a square (+) or not (−)? The
ringed answers will be falsified, and the decoder is not told which.</figcaption></figure></header>
<main><h2>Short routes</h2><div class="routes">{routes}</div>
<h2>The whole course <small>{_duration(list(catalogue.LESSONS))}</small></h2>
<ol class="pages">{parts}</ol>
<p>To write a decoder of your own, run <code>charpoly-edu lab</code> and open
<code>your-own-decoder.ipynb</code>.</p></main>
<footer>After Swastik Kopparty, <cite>Recovering polynomials over finite fields from noisy character
values</cite>, arXiv:2601.07137. Times are estimates for a student working alone, exercises
included.</footer>
</body></html>"""


def _card(entry: Entry, part: str, address: str) -> str:
    return (
        f'<li><a href="{address.format(entry.slug)}">{emblem(entry.slug).svg}'
        f"<small><span>{escape(part)}</span><span>{entry.minutes} min</span></small>"
        f"<strong>{entry.number}. {escape(entry.title)}</strong>{escape(entry.blurb)}</a></li>"
    )


def _route(title: str, purpose: str, numbers: tuple[str, ...], address: str) -> str:
    entries = [entry for entry in catalogue.LESSONS if entry.number in numbers]
    stops = "".join(
        f'<li><a href="{address.format(entry.slug)}">{entry.number}. {escape(entry.title)}</a></li>'
        for entry in entries
    )
    return (
        f"<section><h3>{title} <small>{_duration(entries)}</small></h3>"
        f"<p>{purpose}</p><ol>{stops}</ol></section>"
    )


def _duration(entries: list[Entry]) -> str:
    minutes = sum(entry.minutes for entry in entries)
    return f"{minutes} minutes" if minutes < 150 else f"about {minutes / 60:.0f} hours"
