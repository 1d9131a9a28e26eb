"""Page 3: the Berlekamp–Welch decoder, which the paper generalises."""

from charpoly_edu.course.page import Page

page = Page("03-berlekamp-welch", main="decoder")
