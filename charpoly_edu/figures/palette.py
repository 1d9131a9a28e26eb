"""One colour for each quantity, on every page.

The hues are darkened from those of Okabe and Ito and of Paul Tol, so that they read as text on
white and on the pale tints of notes. A colour never works alone: pictures add a label, a shape or
hatching.
"""

MESSAGE = "#00795c"  # g
POWER = "#227281"  # G, a power of g
ERROR = "#bb3a00"  # the error set S and its size e
LOCATOR = "#6a35a8"  # E
SOLUTION = "#0068b0"  # F
COFACTOR = "#8c5f00"  # U and V
RECEIVED = "#2b3f63"  # r
RIVAL = "#a83f78"  # a second polynomial
AUXILIARY = "#882255"  # Stepanov's P, A and B
WINDOW = "#54711b"  # the multiplicities that are accepted
BOUND = "#1c2330"  # Weil's bound, and other limits

PROVED = "#00795c"
WRONSKIAN = "#6a35a8"  # proved, but not by the paper's argument
COUNTED = "#0068b0"
OBSERVED = "#8c5f00"

PLUS = RECEIVED
MINUS = "#f3dc9e"

INK = "#1c2330"
NEUTRAL = "#626c7c"
FAINT = "#e2e6ec"
PAPER = "#ffffff"

# Dark and light alternate, so that neighbouring classes differ in grey as well.
CLASSES = (MINUS, PLUS, "#9fd6c4", "#882255", "#a9d3f2", "#996800", "#e7b6d2", "#0072b2")


def channels(colour: str) -> tuple[int, int, int]:
    """Red, green and blue, each from 0 to 255."""
    return int(colour[1:3], 16), int(colour[3:5], 16), int(colour[5:7], 16)


def tint(colour: str, strength: float = 0.2) -> str:
    """`colour` mixed with white.

    >>> tint("#000000", 0.2)
    '#cccccc'
    """
    return "#" + "".join(f"{round(255 - strength * (255 - c)):02x}" for c in channels(colour))


def ink_on(colour: str) -> str:
    """White or black, whichever reads better on `colour`."""
    red, green, blue = channels(colour)
    return PAPER if 0.299 * red + 0.587 * green + 0.114 * blue < 150 else INK
