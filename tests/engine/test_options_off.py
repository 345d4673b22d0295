import pytest

from dealerpad.engine.options_off import options_off, would_have_paid
from dealerpad.files.rounds import read_round

OTHER = "{bets: {main: 5}, cards: 7c Kd}"


def round_of(cards, dealer, stake=25, table="players-edge-21", other=""):
    return read_round(
        f"table: {table}\ndealer: {dealer}\nseats: [{{bets: {{main: {stake}}}, cards: {cards}}}, {other}]"
    )


def extras(round, seat=1):
    return [(each.option, each.extra, each.when) for each in options_off(round, seat)]


@pytest.mark.parametrize(
    ("cards", "dealer", "stake", "found"),
    [
        ("7h 7h 7h", "7c", 25, [("super_bonus", 5000, "")]),
        ("7h 7h 7h", "7c", 5, [("super_bonus", 1000, "")]),
        ("7s 7s 7s", "", 25, [("super_bonus", 5000, "with a 7 up")]),
        ("7h 7h 7h", "8c", 25, []),
        ("7h 7h 7d", "7c", 25, []),
        ("7h 7h 7h", "7c", 4, []),
        ("Kh Kh", "Kc Qd", 25, [("matched_20", 25, "")]),
        ("Kh Kh", "Kc 5d 6d", 25, [("matched_20", 50, "")]),
        ("Kh Kh", "Kc", 25, [("matched_20", None, "")]),
        ("Kh Kh", "Kc 9d", 25, []),
        ("Kh Kd", "Kc Qd", 25, []),
    ],
)
def test_what_would_have_paid(cards, dealer, stake, found):
    assert extras(round_of(cards, dealer, stake)) == found


def test_the_other_seats_would_have_had_envy():
    round = round_of("7h 7h 7h", "7d", other=OTHER)
    assert would_have_paid(round, 2) == [
        "The Super Bonus is off at this table. If it were on, this seat would get $50 envy.",
        "The 7-7-7-7 Envy is off at this table. If it were on, this seat would get $100 envy.",
    ]


@pytest.mark.parametrize(
    "table",
    [
        "lucky-ladies",
        "{game: players-edge-21, decks: 2}",
        "{game: players-edge-21, options: {super-bonus: yes, sevens-envy: yes}}",
    ],
)
def test_nothing_is_said_of_an_option_that_is_on_or_cannot_be(table):
    round = round_of("7h 7h 7h" if "decks" not in table else "7h 7h 7d", "7c", table=table, other=OTHER)
    assert extras(round) == extras(round, 2) == []
