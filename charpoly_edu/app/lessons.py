"""Where the notebooks are, and what a page keeps of one."""

from pathlib import Path

from nbformat import NotebookNode

LAB_ONLY = "lab-only"


def notebook_folder() -> Path:
    """The course's notebooks: inside the package when installed, beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    installed = package / "notebooks"
    return installed if installed.is_dir() else package.parent / "notebooks"


def as_page(notebook: NotebookNode) -> NotebookNode:
    """Drop the cells that are for JupyterLab only, and take the first heading as the title."""
    notebook.cells = [
        cell for cell in notebook.cells if LAB_ONLY not in cell.metadata.get("tags", ())
    ]
    prose = (cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    headings = (line for text in prose for line in text.splitlines() if line.startswith("# "))
    if heading := next(headings, None):
        notebook.metadata.setdefault("title", heading.removeprefix("# ").replace("$", ""))
    return notebook
