"""The library reference, as the tests read it."""

import re
from pathlib import Path

REFERENCE = Path(__file__).resolve().parents[2] / "docs" / "library.md"


def documented_attributes():
    """Each object in the table of what comes back, with the attributes listed for it."""
    row = r"^\| ([A-Z]\w+) \|[^|]*\| (`.*`) \|$"
    rows = re.findall(row, REFERENCE.read_text("utf-8"), re.MULTILINE)
    return [(name, re.findall(r"`(\w+)`", attributes)) for name, attributes in rows]
