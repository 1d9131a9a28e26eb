import numpy as np
import pytest

from charpoly_edu.algebra.characters import encode
from charpoly_edu.algebra.fields import finite_field
from charpoly_edu.decoding.baselines.linear_trace import decode_trace_linearly
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import DecodingFailure


@pytest.mark.parametrize(("q", "d"), [(64, 5), (1024, 17), (243, 7), (125, 6), (13, 4), (8, 0)])
def test_a_clean_word_decodes_and_one_error_ruins_it(q, d):
    GF, rng = finite_field(q), np.random.default_rng(q)
    p = GF.characteristic
    g = Poly.from_ints(GF, rng.integers(q, size=d + 1) * (np.arange(d + 1) % p > 0))
    word = (np.array(encode(g, character="trace").tolist()) + 1) % p

    result = decode_trace_linearly(GF(word), d, erasures=range(1, q // 4))
    assert (result.polynomial, result.constant, result.unique) == (g, 1, True)
    assert result.rank == 1 + GF.degree * (d - d // p)

    word[q // 2] = (word[q // 2] + 1) % p
    with pytest.raises(DecodingFailure, match="tolerates no error"):
        decode_trace_linearly(GF(word), d)


def test_too_few_positions_give_an_answer_that_fits_but_is_not_called_unique():
    word = encode(Poly.from_ints(finite_field(64), [0, 9, 0, 20]), character="trace")
    result = decode_trace_linearly(word, 3, erasures=range(10, 64))
    assert not result.unique
    again = encode(result.polynomial, character="trace").tolist()
    assert [bit ^ result.constant for bit in again[:10]] == word.tolist()[:10]
