"""A small notebook for testing the server apart from the lessons."""

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

PANEL = """
import os
from concurrent.futures import ThreadPoolExecutor

import ipywidgets as widgets
from charpoly_edu import limits

SOURCE_IS_HIDDEN = True
slider = widgets.IntSlider(3, description="n")
square = widgets.Label("square 9")
slider.observe(lambda change: setattr(square, "value", f"square {change.new**2}"), "value")
in_thread = ThreadPoolExecutor().submit(limits.current).result()
facts = [
    f"process {os.getpid()}",
    f"query [{os.environ['QUERY_STRING']}]",
    f"served limits {limits.current() == in_thread == limits.SERVED}",
]
widgets.VBox([slider, square, *map(widgets.Label, facts)])
"""


def write_probe(folder):
    """Write probe.ipynb into a folder, and return the folder as text."""
    lab_only = {"tags": ["lab-only"]}
    cells = [
        new_markdown_cell("# A probe\n\nA formula: $\\chi(g(x))^2 = 1$."),
        new_markdown_cell("Prose for JupyterLab alone.", metadata=lab_only),
        new_code_cell("open('lab-cell-ran', 'w').close()", metadata=lab_only),
        new_code_cell(PANEL),
    ]
    nbformat.write(new_notebook(cells=cells), folder / "probe.ipynb")
    return str(folder)
