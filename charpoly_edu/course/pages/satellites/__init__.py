"""Page 13: the ranging codes of GPS and BeiDou."""

from charpoly_edu.course.pages.satellites import exercises
from charpoly_edu.course.pages.satellites.panels import page

__all__ = ["exercises", "page"]
