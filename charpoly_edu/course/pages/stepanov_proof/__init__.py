"""Page 10b: the complete proof of a Weil bound."""

from charpoly_edu.course.page import Page

page = Page(
    "10b-stepanov-proof",
    main="numbers",
    needs=(
        "04-hasse-derivatives",
        "04b-more-equations",
        "05-pseudopolynomials",
        "05b-windows",
        "10-stepanov",
    ),
    recap=r"For a squarefree $g$ of degree $d$, the sum of $\chi(g(\alpha))$ over the field is at "
    r"most $3d\sqrt{q}$ in size. The proof chooses a shape for a polynomial $P$, and linear "
    "conditions that make it vanish $M$ times at each of the $N$ places where $g$ is a square. "
    "More unknowns than equations give a solution, and the clock lemma shows that $P$ is not "
    r"zero. Then $N \le (\deg P)/M$, and $M$ near $\sqrt{q}$ gives the bound.",
)
