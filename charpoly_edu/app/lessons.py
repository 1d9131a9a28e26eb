"""What a page keeps of a notebook."""

import ast

from nbformat import NotebookNode

from charpoly_edu.course.notebooks import LAB_ONLY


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


def lesson_call(source: str) -> tuple[str, list[str]]:
    """The method and the names in the call that ends a cell.

    >>> lesson_call('lesson.exercises("read", "count")')
    ('exercises', ['read', 'count'])
    """
    match ast.parse(source).body[-1]:
        case ast.Expr(ast.Call(ast.Attribute(ast.Name("lesson"), method), arguments)):
            return method, [ast.literal_eval(argument) for argument in arguments]
    raise ValueError(f"A page's cell must end with a call to `lesson`, unlike {source!r}.")
