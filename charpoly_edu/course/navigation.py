"""The bar above a lesson and the links below it, for live and exported pages alike."""

from html import escape

from charpoly_edu.course import catalogue
from charpoly_edu.course.catalogue import Entry
from charpoly_edu.course.pages.notation.panels import symbols
from charpoly_edu.panels.view import render

COURSE = "Polynomials from noisy characters"
_PRINT_CHOICE = (
    '<label class="cp-toggle"><input type="checkbox" checked data-print-solutions>'
    "Print hints and solutions</label>"
)


def header_html(entry: Entry, *, live: bool = True) -> str:
    home, suffix = ("../../", "ipynb") if live else ("index.html", "html")
    place = f"Page {entry.number} · {entry.minutes} minutes" if entry.number else ""
    tools = f'<a class="cp-button" href="notation.{suffix}" data-notation>Notation</a>'
    dialog = ""
    if live:
        tools += '<button type="button" class="cp-button" data-copy-link>Copy link</button>'
        tools += '<button type="button" class="cp-button" data-present>Present</button>'
        dialog = (
            '<dialog class="cp-dialog" aria-label="Notation"><form method="dialog">'
            '<strong>Notation</strong><button class="cp-button">Close</button></form>'
            f"<template>{render(symbols())}</template></dialog>"
        )
    elif entry.number:
        tools = _PRINT_CHOICE + tools
    return (
        f'<nav class="cp-bar" aria-label="Course"><a class="cp-home" href="{home}">{COURSE}</a>'
        f'<span class="cp-place">{place}</span><span class="cp-tools">{tools}</span></nav>{dialog}'
    )


def footer_html(entry: Entry, *, live: bool = True) -> str:
    suffix = "ipynb" if live else "html"
    sides = zip(
        ("prev", "next"), ("← Back", "Onward →"), catalogue.neighbours(entry.slug), strict=True
    )
    links = "".join(
        f'<a rel="{rel}" href="{other.slug}.{suffix}"><small>{word}</small>'
        f"<strong>{other.number}. {escape(other.title)}</strong>{escape(other.blurb)}</a>"
        for rel, word, other in sides
        if other
    )
    return f'<nav class="cp-onward" aria-label="Other lessons">{links}</nav>'
