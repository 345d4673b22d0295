"""Rounds that went wrong. Each amount is worked out by hand from the remedy's ruling."""

import pytest

from dealerpad import ImpossibleError, UnreadableError, read_round, result_json, settle, write_round
from dealerpad.engine.disputes import due, verdict
from dealerpad.engine.rulings import Ruling

POKER_DEALER = "Ks Kc 9s 7c 5d 3h 2s"


def text(table, dealer, seats, *errors):
    seats = "".join(f"\n  - {{{seat}}}" for seat in ([seats] if isinstance(seats, str) else seats))
    named = f"\nirregularities: [{', '.join(f'{{what: {each}}}' for each in errors)}]" * bool(errors)
    return f"table: {table}\ndealer: {dealer}\nseats:{seats}{named}"


def nets(*round):
    return [str(line.net + 0).removesuffix(".00") for line in settle(read_round(text(*round))).lines]


def refusal(*round):
    with pytest.raises((ImpossibleError, UnreadableError)) as caught:
        settle(read_round(text(*round)))
    return str(caught.value)


LL, RF, PE, DD = "lucky-ladies", "ride-free-wa", "players-edge-21", "daredevil-poker"
MAIN = "bets: {main: 10}, cards: "


@pytest.mark.parametrize(
    ("round", "expected"),
    [
        ((LL, "Tc 7d 4s", MAIN + "Th 9d", "dealer-overdrew"), ["10"]),
        ((LL, "Tc 7d 9s", "bets: {main: 10, bust-bonus: 5}, cards: Th 6d", "dealer-overdrew"), ["-10", "-5"]),
        ((RF, "Th 8h 4h", "bets: {main: 10, hedge-22: 5}, cards: Ts 7d", "dealer-overdrew"), ["-10", "-5"]),
        ((RF, "Th 6h 6d 5c", MAIN + "Ts 7d", "dealer-overdrew"), ["0"]),
        ((LL, "Tc 7d 4s", MAIN + "Th 9d", "dealer-overdrew, remedy: dead-round"), ["0"]),
        (
            (PE, "Kc Ad", [MAIN + "As Qh", MAIN + "9s 5d 7c", MAIN + "6s 5c double 9d"], "missed-peek"),
            ["15", "-10", "-10"],
        ),
        ((PE, "Kc Ad", MAIN + "Ks 6d surrender", "missed-peek"), ["-10"]),
        (
            (LL, "Ac Kd", "bets: {main: 10, insurance: 5, bust-bonus: 5}, cards: 9s 5d Kc", "missed-peek"),
            ["-10", "10", "0"],
        ),
        ((LL, "Kc Ad 5s", MAIN + "9s 5d 7c", "missed-peek", "dealer-overdrew"), ["-10"]),
        ((LL, "6c Td 9s", MAIN + "Th 6d Ks", "unwanted-card, seat: 1"), ["10"]),
        ((LL, "6c Td 9s", MAIN + "Th 6d Ks", "unwanted-card, seat: 1, remedy: play-on"), ["-10"]),
        ((LL, "Tc 9d", MAIN + "As Kd 5c", "unwanted-card, seat: 1"), ["15"]),
        ((LL, "Tc 9d", MAIN + "5s 6d double 9c 3h", "unwanted-card, seat: 1"), ["20"]),
        ((LL, "Tc 9d", MAIN + "5s 6d double 9c 3h", "unwanted-card, seat: 1, remedy: play-on"), ["-20"]),
        ((LL, "Tc 8d", MAIN + "Ts 9d 2c 5h", "unwanted-card, seat: 1", "unwanted-card, seat: 1"), ["10"]),
        ((LL, "Tc 7d", MAIN + "8s 8d, split: [8s Kd, 8d Ks 9c]", "unwanted-card, seat: 1"), ["10", "10"]),
        ((LL, "Tc 9d", MAIN + "8h", "short-hand, seat: 1"), ["0"]),
        ((LL, "Tc 9d", MAIN + "8h Ks", "short-hand, seat: 1"), ["-10"]),
        (
            (
                "{game: lucky-ladies, house-rules: {short-hand: dead-hand}}",
                "Tc 9d",
                MAIN + "8h Ks",
                "short-hand, seat: 1",
            ),
            ["0"],
        ),
        (
            ("{game: lucky-ladies, house-rules: {short-hand: play-on}}", "Tc 9d", MAIN + "8h", "short-hand, seat: 1"),
            ["0"],
        ),
        (
            (
                "{game: lucky-ladies, house-rules: {wrong-card: dead-hand}}",
                "Tc 9d",
                MAIN + "8h Ks",
                "wrong-card, seat: 1, remedy: play-on",
            ),
            ["-10"],
        ),
        (
            (DD, POKER_DEALER, "bets: {ante: 10, odds: 10}, cards: Ah Ad As Ac 6h 4d Jc Qd", "miscount, seat: 1"),
            ["0", "0"],
        ),
        ((DD, "Ks Kc 9s", "bets: {ante: 10, odds: 10}, cards: Ah Ad As Ac 6h 4d Jc", "miscount"), ["0", "0"]),
        ((PE, "Tc", MAIN + "As Kd", "misdeal"), ["0"]),
    ],
)
def test_what_each_remedy_pays(round, expected):
    assert nets(*round) == expected
    read = read_round(text(*round))
    assert read_round(write_round(read)) == read
    assert any(line.rulings for line in settle(read).lines)


@pytest.mark.parametrize(
    ("round", "line"),
    [
        ((LL, "Tc 7d 4s", MAIN + "Th 9d"), "{what: dealer-overdrew}"),
        ((LL, "Kc Ad", MAIN + "9s 5d 7c"), "{what: missed-peek}"),
        ((LL, "Kc Ad 5s", MAIN + "9s 5d 7c", "missed-peek"), "{what: dealer-overdrew}"),
        ((LL, "Tc 9d", MAIN + "Ts 5d 6c 2h"), "{what: unwanted-card, seat: 1}"),
        ((LL, "Tc 9d", MAIN + "As Ad, split: [As 5d, Ad 4c 2h]"), "{what: unwanted-card, seat: 1, hand: 2}"),
        ((DD, POKER_DEALER, "bets: {ante: 10}, cards: Ah Ad As Ac 6h 4d Jc Qd"), "{what: miscount, seat: 1}"),
        ((DD, POKER_DEALER + " 2h", "bets: {ante: 10}"), "{what: miscount}"),
    ],
)
def test_an_error_that_is_not_named_is_refused_with_the_line_to_add(round, line):
    assert line in refusal(*round)


@pytest.mark.parametrize(
    ("round", "cause"),
    [
        ((LL, "Tc 6d 4s", MAIN + "Th 9d", "dealer-overdrew"), "No card was drawn to a standing hand"),
        ((LL, "Ac 6d 4s", MAIN + "Th 9d", "dealer-overdrew"), "No card was drawn to a standing hand"),
        ((LL, "Tc 7d 4s", MAIN + "Th 9d", "dealer-overdrew, seat: 1"), "takes no seat"),
        ((LL, "Tc 7d 4s", MAIN + "Th 9d", "dealer-overdrew, remedy: take-back"), "It takes burn or dead-round"),
        ((LL, "Tc 9d", MAIN + "Th 9s", "missed-peek"), "needs a dealer blackjack"),
        ((LL, "Tc 9d", MAIN + "Th 9s", "unwanted-card"), "Name the seat"),
        ((LL, "Tc 9d", MAIN + "Th 9s", "unwanted-card, seat: 4"), "Seat 4 has no wager"),
        ((LL, "Tc 9d", MAIN + "Th 9s", "unwanted-card, seat: 1"), "none beyond the deal"),
        ((LL, "Tc 9d", MAIN + "Th 2s 5c", "unwanted-card, seat: 1, hand: 2"), "has no hand 2"),
        ((LL, "Tc 9d", MAIN + "5h 6s double 5c", "unwanted-card, seat: 1"), "ends on a double"),
        ((LL, "Tc 9d", MAIN + "8s 8d, split: [8s 2d 5c, 8d 3s 9c]", "unwanted-card, seat: 1"), "name the hand"),
        ((LL, "Tc 9d", MAIN + "8h", "short-hand, seat: 1, remedy: play-on"), "Seat 1 has 1 card"),
        ((LL, "Tc 9d", MAIN + "8h", "miscount, seat: 1"), "cannot happen in Lucky Ladies"),
        ((DD, POKER_DEALER, "bets: {ante: 10}", "missed-peek"), "cannot happen in Daredevil Poker"),
        ((DD, POKER_DEALER, "bets: {ante: 10}", "miscount"), "The dealer has seven cards"),
        ((DD, "Ks", "bets: {ante: 10}", "miscount, remedy: dead-hand"), "needs a seat"),
        ((DD, "Ks", "cards: Ah Ad As Ac 6h 4d Jc", "miscount, seat: 1"), "Seat 1 has seven cards"),
        ((DD, POKER_DEALER, "cards: Ks", "miscount, seat: 1"), "twice in all"),
        ((LL, "Tc 9d", MAIN + "8h", "mis-dael"), 'Irregularity 1, what: "mis-dael" is not a dealing error'),
        (("{game: lucky-ladies, house-rules: {misdeal: burn}}", "Tc", MAIN + "8h"), "misdeal takes dead-round"),
        ((LL, "Tc 9d", "tokes: {jackpot-1: 1}"), "takes no toke"),
        ((LL, "Tc 9d", "tokes: {hedge-22: 1}"), "Toke: This table does not offer Hedge 22"),
    ],
)
def test_what_does_not_fit_is_refused_with_its_cause(round, cause):
    assert cause in refusal(*round)


def test_a_dead_jackpot_wager_comes_back_from_the_tray_and_no_meter_falls():
    seats = "bets: {main: 10, jackpot-2: 1}, cards: As As"
    settlement = settle(read_round(text(LL, "As 9d", seats, "wrong-card, seat: 1, remedy: dead-hand")))
    jackpot = settlement.lines[1]
    assert (jackpot.net, due(jackpot), verdict(jackpot)) == (0, 1, "Return $1")
    assert result_json(settlement)["meters"]["jackpot-2"] == "25000.00"
    assert result_json(settlement)["irregularities"] == [
        {"what": "wrong-card", "seat": 1, "hand": None, "remedy": "dead-hand"}
    ]


def test_a_dead_hand_gives_and_gets_no_envy():
    table = "{game: players-edge-21, options: {super-bonus: true}}"
    seats = [MAIN + "7h 7h 7h", MAIN + "Ks 9d"]
    assert nets(table, "7c Kd", seats) == ["20", "1000", "10", "50"]
    assert nets(table, "7c Kd", seats, "wrong-card, seat: 1, remedy: dead-hand") == ["0", "10"]
    assert nets(table, "7c Kd", seats, "wrong-card, seat: 2, remedy: dead-hand") == ["20", "1000", "0"]


def test_a_missed_peek_says_what_goes_back():
    seats = "bets: {main: 25}, cards: 8s 8d, split: [8s 3c double Kh, 8d Ks]"
    (line,) = settle(read_round(text(LL, "Ah Kd", seats, "missed-peek"))).lines
    assert line.net == -25 and "the $50 that was added goes back" in line.reason
    assert Ruling.ORIGINAL_WAGERS in line.rulings


def tokes(*round):
    return [line.net for seat in settle(read_round(text(*round))).seats for line in seat.tokes]


@pytest.mark.parametrize(
    ("round", "expected"),
    [
        ((LL, "9c 9d", "tokes: {main: 5, lucky-ladies: 1}, " + MAIN + "6h 5d double 9s"), [5, -1]),
        ((LL, "9c 9d", "tokes: {main: 5}, " + MAIN + "As Kd"), [7.5]),
        ((RF, "9c 9d", "tokes: {main: 5}, " + MAIN + "8s 8d, split: [8s 9c, 8d As]"), [-5]),
        ((RF, "9c 9d", "tokes: {main: 5, silver-stack: 1}, " + MAIN + "6h 5d double 9s"), [5, 3]),
        ((PE, "9c 9d", "tokes: {main: 4}, " + MAIN + "Ks 6d surrender"), [-2]),
        ((PE, "9c 9d", "tokes: {main: 4}, " + MAIN + "6s 5d double 2c rescue"), [-4]),
        ((PE, "9c 9d", "tokes: {main: 4}, " + MAIN + "2s 3d 4c 5h 7s"), [6]),
        (
            (
                "{game: players-edge-21, options: {super-bonus: true}}",
                "7c Kd",
                "tokes: {main: 5}, " + MAIN + "7h 7h 7h",
            ),
            [10],
        ),
        ((LL, "Tc 9d", "tokes: {main: 5}, " + MAIN + "8h", "short-hand, seat: 1"), [0]),
        ((LL, "Tc 7d 4s", "tokes: {main: 5}, " + MAIN + "Th 9d", "dealer-overdrew"), [5]),
    ],
)
def test_a_toke_is_its_own_wager_on_the_first_hand(round, expected):
    assert tokes(*round) == expected
