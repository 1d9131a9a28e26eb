"""What passes between a widget in the browser and its kernel."""

import logging
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from charpoly_edu.exceptions import DecodingFailure, InputError
from charpoly_edu.panels.settings import Values

Reply = dict[str, Any]
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Request:
    texts: Mapping[str, str] = field(default_factory=dict)
    shared: Mapping[str, str] = field(default_factory=dict)  # the main panel's texts
    link: str | None = None  # the page's query string, when the page has just opened
    files: Values = field(default_factory=dict)
    narrow: bool = False  # whether the panel is as narrow as on a phone


def problem(error: Exception) -> dict[str, str]:
    """An exception as a message for the page. It is plain text, and may quote the visitor."""
    if isinstance(error, InputError):
        return {"kind": "input", "text": str(error)}
    if isinstance(error, DecodingFailure):
        return {"kind": "failure", "text": str(error)}
    _log.error("A page could not be drawn.", exc_info=error)
    return {
        "kind": "fault",
        "text": f"The course has a fault here ({type(error).__name__}: {error}). "
        "Other settings should still work.",
    }
