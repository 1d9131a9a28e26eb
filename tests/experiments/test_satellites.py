import numpy as np
import pytest

from charpoly_edu.exceptions import InputError
from charpoly_edu.experiments.satellites import SIGNALS, beidou_b1c, gps_ca, gps_l1c
from tests.support.published import recording, table


def number(chips):
    return int("".join(map(str, chips)), 2)


def check_chips(code):
    return [f"{number(chips):08o}" for chips in (code.chips[:24], code.chips[-24:])]


def test_gps_l1c_check_chips(shared_data):
    rows = table(shared_data / "published/gps_l1c.csv")
    assert len(rows) == 126
    for row in rows:
        code = gps_l1c(int(row["w"]), int(row["p"]))
        assert len(code.chips) == 10230
        assert check_chips(code) == [row["first24_octal"], row["last24_octal"]]
        if row["component"] == "pilot":
            assert np.array_equal(SIGNALS["l1c"].code(int(row["prn"])).chips, code.chips)


def test_beidou_b1c_check_chips(shared_data):
    rows = table(shared_data / "published/beidou_b1c.csv")
    assert len(rows) == 189
    for row in rows:
        code = beidou_b1c(*(int(row[key]) for key in ("w", "p", "q", "length")))
        assert check_chips(code) == [row["first24_octal"], row["last24_octal"]]
        if row["component"] == "pilot":
            assert np.array_equal(SIGNALS["b1c"].code(int(row["prn"])).chips, code.chips)


def test_gps_ca_check_chips(shared_data):
    rows = table(shared_data / "published/gps_l1ca.csv")
    assert len(rows) == 32
    for row in rows:
        code = SIGNALS["ca"].code(int(row["prn"]))
        assert f"{number(code.chips[:10]):04o}" == row["first10_octal"]
        assert code.polynomial.ints[[1, 17]].tolist() == [int(row["a"]), int(row["b"])]


def test_a_ca_code_is_the_sum_of_two_shift_registers():
    def register(taps):
        bits = [1] * 10
        while len(bits) < 1023:
            bits.append(sum(bits[-k] for k in taps) % 2)
        return np.array(bits)

    expected = register([3, 10]) ^ np.roll(register([2, 3, 6, 8, 9, 10]), 514)
    assert np.array_equal(gps_ca(514).chips, expected)


def test_a_weil_code_is_the_sum_of_two_legendre_sequences_at_the_roots_too():
    legendre = np.isin(np.arange(10243), np.arange(1, 10243) ** 2 % 10243)
    weil = np.roll(legendre ^ np.roll(legendre, -1817), -1837)
    assert np.array_equal(beidou_b1c(1817, 1838).chips, weil[:10230])


@pytest.mark.parametrize(
    ("file", "signal", "prn", "wrong"),
    [("beidou_36_1period", "b1c", 36, 3724), ("gps_ca_26_16periods", "ca", 26, 93)],
)
def test_correlation_picks_the_satellite_of_a_real_recording(shared_data, file, signal, prn, wrong):
    code = SIGNALS[signal].code(prn)
    word, erased = recording(shared_data / f"recorded/{file}.csv", code.chi.GF)
    assert tuple(erased) == code.erasures
    scores = SIGNALS[signal].correlations(word, erased)
    assert np.argmax(scores) + 1 == prn == SIGNALS[signal].prn_of(code.polynomial)
    assert max(scores) == pytest.approx(1 - 2 * wrong / len(code.chips), abs=5e-4)


def test_a_transmission_flips_as_many_chips_as_asked():
    code = SIGNALS["b1c"].code(1)
    clean = np.array(code.word(code.chips).tolist())
    assert np.sum(clean != code.transmit(700, seed=1).tolist()) == 700
    assert np.sum(clean != code.transmit(700, seed=1, inverted=True).tolist()) == 10230 - 700
    with pytest.raises(InputError, match="PRN 1 to 32, not 33"):
        SIGNALS["ca"].code(33)
