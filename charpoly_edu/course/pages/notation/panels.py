"""Every symbol and term, with the page that explains it."""

from charpoly_edu.course import catalogue, glossary
from charpoly_edu.course.catalogue import Entry
from charpoly_edu.course.pages.notation import page
from charpoly_edu.figures.latex import coloured
from charpoly_edu.panels import view
from charpoly_edu.panels.view import View


@page.panel("symbols", "The symbols, in the colours that they have in the pictures")
def symbols() -> View:
    letters = {
        part: [
            [f"${coloured(symbol.letter, symbol.colour)}$", symbol.meaning, _link(entry)]
            for entry in entries
            for symbol in glossary.introduced(entry)
        ]
        for part, entries in catalogue.PARTS.items()
    }
    terms = [
        [term, meaning, _link(entry)]
        for entry in catalogue.LESSONS
        for term, meaning in catalogue.outline(entry.slug).terms.items()
    ]
    terms.sort(key=lambda row: row[0].lower())
    return [
        *(
            view.Section(part, view.Table(["Symbol", "Meaning", "Page"], rows, key="notation"))
            for part, rows in letters.items()
        ),
        view.Section("Terms", view.Table(["Term", "Meaning", "Page"], terms, key="terms")),
    ]


def _link(entry: Entry) -> str:
    return f"[{entry.number}]({entry.slug}.ipynb)"
