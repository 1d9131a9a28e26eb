"""The coding exercises. Everything runs in this process, since galois compiles once in each."""

import html
import re
from functools import cache

import nbformat
import numpy as np
import pytest
from nbclient import NotebookClient

from charpoly_edu import InputError
from charpoly_edu.app.lessons import as_page
from charpoly_edu.course import Coach
from charpoly_edu.course.coding import checks
from charpoly_edu.course.coding.tasks import TASKS
from charpoly_edu.course.notebooks import notebook_folder
from tests.support import integers as plain
from tests.support.pages import raw_latex, text_of

# One edit to a worked solution, and the words with which the coach should answer it.
SLIPS = [
    ("codeword", " ** ((GF.order - 1) // 2)", "", "values of"),
    ("codeword", "GF.elements", "GF.units", "element 0"),
    ("codeword", "GF.order", "GF.characteristic", "GF(3^3)"),
    ("codeword", "return ", "", "`return` missing"),
    ("hasse", "    GF = A.field", "    return A.derivative(l) if l else A", "ordinary derivative"),
    ("hasse", "A.coeffs[::-1]", "A.coeffs", "top coefficient"),
    ("hasse", ', order="asc"', "", "Expected"),
    ("hasse", "result[i - l]", "result[i]", "must drop"),
    ("hasse", "(comb(i, l) % GF.characteristic)", "GF(comb(i, l) % GF.order)", "GF(3^3)"),
    ("degree_bounds", "e * M // c", "e * M / c", "`//`"),
    ("degree_bounds", "(c - 1) * q + h", "c * q", "paper's rounder"),
    ("degree_bounds", "// 2 + M", "// 2", "plus $M$"),
    ("derivative_matrix", "return matrix", "return matrix.T", "transposed"),
    ("derivative_matrix", "matrix[:, i]", "matrix[:, n - i]", "backwards"),
    ("derivative_matrix", "hasse(monomial, l)", "monomial", "$X^{0}$ at"),
    ("system", "-r[", "r[", "changes its sign"),
    ("system", "r[:, np.newaxis] * ", "", "word is missing"),
    ("system", "D, l)", "D, 0)", r"block of $F$, for $\ell = 1$"),
    ("system", "M * (u + 1)))", "M * u))", "ValueError"),
    ("find_F", ', order="asc"', "", "backwards"),
    ("find_F", "np.any(vector[: D + 1])", "True", "all have F = 0"),
    ("find_F", "in matrix.null_space()", "in [matrix.null_space()[0]]", "IndexError"),
    ("read_off", "(mu % q)", "mu", "mod $q$"),
    ("read_off", "3 * q <= 8 * (mu % q)", "3 * q // 8 * 8 <= 8 * (mu % q)", "lower end"),
    ("read_off", " <= 7 * q", "", "upper end"),
    ("read_off", "f *= part", "f = part", "Several factors"),
    ("read_off", "f *= part", "f *= part**mu", "Expected"),
    ("algorithm_a", "<= e", "< e", "Exactly $e$"),
    ("algorithm_a", " and close", "", "encode your $f$ again"),
    ("algorithm_a", "F is None", "False", "AttributeError"),
]


def read():
    return nbformat.read(notebook_folder() / "your-own-decoder.ipynb", as_version=4)


def code_cells():
    return [cell.source for cell in read().cells if cell.cell_type == "code"]


def session(*sources):
    """The names of a learner who has run the notebook, and then these cells."""
    names = {}
    for source in [*code_cells()[:-1], *sources]:
        exec(source, names)
    return names


@cache
def pasted_solutions():
    """As a learner copies them: out of the folded part of each report."""
    names = session()
    reports = (Coach().check(name, names[name])._repr_html_() for name in TASKS)
    return [html.unescape(re.search("<pre>(.*?)</pre>", r, re.DOTALL)[1]) for r in reports]


@pytest.mark.parametrize("name", TASKS)
def test_each_solution_is_accepted(name):
    report = Coach().check(name, session(*pasted_solutions())[name])
    assert report, report
    assert raw_latex(report._repr_html_().replace("pre>", "code>")) == []


@pytest.mark.parametrize(("name", "right", "wrong", "feedback"), SLIPS)
def test_a_plausible_slip_is_refused_with_its_cause(name, right, wrong, feedback):
    assert right in TASKS[name].solution
    names = session(*pasted_solutions(), TASKS[name].solution.replace(right, wrong))
    report = Coach().check(name, names[name])
    assert not report
    assert feedback in repr(report)


def test_the_solutions_together_decode_the_closing_example(capsys):
    session(*pasted_solutions(), code_cells()[-1])
    assert capsys.readouterr().out == "wrong signs: 12\nyour decoder finds: x^2 + 3x + 7\n"


def test_the_noise_of_the_last_check_is_far_from_every_codeword():
    noise = np.where(np.asarray(checks._noise()) == 1, 1, -1)
    words = np.array([plain.word(g, 31) for g in [[1], *([a, 1] for a in range(31))]])
    assert (words != noise).sum(axis=1).min() > 9


def test_a_missing_earlier_function_is_named():
    names = session(TASKS["system"].solution)
    assert "It calls `derivative_matrix`" in repr(Coach().check("system", names["system"]))


def test_an_error_is_shown_as_text_with_the_learners_own_line():
    def codeword(g):
        raise KeyError("<b>$x</b>")

    shown = text_of(Coach().check("codeword", codeword)._repr_html_())
    assert 'raise KeyError("<b>$x</b>")' in shown
    assert "'<b>$x</b>'" in shown


def test_answers_of_the_wrong_kind_and_misuse_are_explained():
    assert "`GF(values)` makes one" in repr(Coach().check("codeword", lambda g: np.zeros(31)))
    assert "TypeError" in repr(Coach().check("hasse", lambda A: A))
    with pytest.raises(InputError, match="no exercise 'hase'"):
        Coach().check("hase", print)
    with pytest.raises(InputError, match="the function itself"):
        Coach().check("hasse", 3)


def test_a_fresh_notebook_runs_to_its_end(tmp_path):
    notebook = read()
    assert not any(cell.get("outputs") for cell in notebook.cells)
    NotebookClient(notebook, timeout=300).execute(cwd=tmp_path)
    *reports, last = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    assert [report.data["text/plain"].partition(".")[0] for report in reports] == [
        f"○ Not written yet: {name}" for name in TASKS
    ]
    assert last.text.endswith("not finished yet.\n")


def test_a_served_course_runs_none_of_it_and_never_links_to_it():
    (notice,) = as_page(read()).cells
    assert (notice.cell_type, "charpoly-edu lab" in notice.source) == ("markdown", True)
    for path in notebook_folder().glob("*.ipynb"):
        cells = as_page(nbformat.read(path, as_version=4)).cells
        assert not any("](your-own-decoder" in cell.source for cell in cells), path.name
    for cell in read().cells:
        for target in re.findall(r"\]\(([\w-]+\.ipynb)", cell.source):
            assert (notebook_folder() / target).exists()
