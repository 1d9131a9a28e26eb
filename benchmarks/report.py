"""One measured figure, and how it is printed beside its goal."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    unit: str
    goal: float | None = None
    at_least: bool = False

    @property
    def met(self) -> bool:
        if self.goal is None:
            return True
        return self.value >= self.goal if self.at_least else self.value <= self.goal

    def row(self) -> str:
        """A line of a Markdown table."""
        value = f"{self.value:,.0f}" if self.value >= 100 else f"{self.value:.3g}"
        goal = "" if self.goal is None else f"{'≥' if self.at_least else '≤'} {self.goal:,g}"
        return f"| {self.name} | {value} {self.unit} | {goal}{'' if self.met else ' MISSED'} |"
