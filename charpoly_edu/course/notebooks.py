"""Where the notebooks are, and the cells that a page shows."""

import json
from collections.abc import Iterator
from pathlib import Path

LAB_ONLY = "lab-only"


def notebook_folder() -> Path:
    """The course's notebooks: inside the package when installed, beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    installed = package / "notebooks"
    return installed if installed.is_dir() else package.parent / "notebooks"


def sources(slug: str, kind: str) -> Iterator[str]:
    """The text of a page's "markdown" or "code" cells, without those for JupyterLab only."""
    for cell in json.loads((notebook_folder() / f"{slug}.ipynb").read_bytes())["cells"]:
        if cell["cell_type"] == kind and LAB_ONLY not in cell["metadata"].get("tags", ()):
            yield "".join(cell["source"])
