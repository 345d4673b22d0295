import json
import random
from decimal import Decimal

import pytest
import yaml

from dealerpad.engine.errors import DealerPadError, ImpossibleError, UnreadableError
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.files.hand_notation import read_hand
from dealerpad.files.rounds import read_round, read_rounds, write_round

CLEAN = """\
table:
  game: ride-free-wa
  decks: 6
  paytables:
    hedge-22: PT-FLT-SB1-01
    silver-stack: PT-FLT-SB2-01
dealer: 6h Th 6d
seats:
  - seat: 1
    bets: {main: 1250, hedge-22: 7.50, silver-stack: 5}
    cards: 8s 8d
    split:
      - 8s 3c double Kh
      - 8d Kd
  - seat: 2
    bets: {main: 25}
    cards: Th 2c 5d
"""


def problems(text):
    with pytest.raises(DealerPadError) as caught:
        next(read_rounds(text)).settle()
    return [str(problem) for problem in caught.value.problems]


def test_a_round_is_written_as_the_manual_spells_it():
    assert write_round(read_round(CLEAN)) == CLEAN


@pytest.mark.parametrize(
    "text",
    [
        CLEAN.upper(),
        CLEAN.lower(),
        CLEAN.replace(" ", "\u00a0"),
        CLEAN.replace("  ", "\t"),
        CLEAN.replace("1250", "$1,250.00").replace("25}", "025}"),
        CLEAN.replace("6h Th 6d", "“6♥\ufe0f, 10♥, 6♦”"),
        CLEAN.replace("8s 3c double Kh", "[8s, 3c, double, Kh]").replace("Th 2c 5d", "10h2c5d"),
        CLEAN.replace("silver-stack", "Silver Stack").replace("ride-free-wa", "Ride Free (Washington)"),
        CLEAN.replace("PT-FLT-SB1-01", '" PT - FLT–SB1-01 "'),
        CLEAN.replace("seat: 1\n    ", "").replace("seat: 2\n    ", "").replace("  decks: 6\n", ""),
        f"---\n{CLEAN}---\n",
        CLEAN + "dispute: {notes: anything at all}\n",
        json.dumps(yaml.safe_load(CLEAN), indent="\t"),
        json.dumps([yaml.safe_load(CLEAN)]),
    ],
    ids=range(14),
)
def test_a_file_as_people_make_it_reads_like_a_clean_one(text):
    assert read_round(text) == read_round(CLEAN)


def test_all_of_a_rounds_faults_come_together_with_their_lines():
    text = CLEAN.replace("6h Th 6d", "Th 7h 2d").replace("7.50", "1,25").replace("silver-stack: 5", "silver-stak: 5")
    found = problems(text.replace("Th 2c 5d", "Th 2x").replace("8d Kd", "9d Kd").replace("25}", "25, Main: 5}"))
    assert [each.split(":")[0] for each in found] == [f"line {n}" for n in (7, 10, 10, 12, 16, 17)]
    causes = ("hard 17", 'Did you mean "silver-stack"', "ambiguous", "A split of", "repeated", 'Seat 2, cards: "2x"')
    assert all(cause in each for cause, each in zip(causes, found, strict=True))


@pytest.mark.parametrize(
    ("old", "new", "start"),
    [
        ("8d Kd", "8d Kx", "line 14: Seat 1, split 2:"),
        ("8d Kd", "8d Kd 5c 2c", "line 14: Seat 1: Split hand 2:"),
        ("{main: 25}", "{main: 25, insurance: 5}", "line 16: Seat 2: Insurance"),
        ("{main: 25}", "{main: }", "line 16: Seat 2, bets, main: An amount is missing"),
        ("seat: 2", "seat: 1", "line 15: Seats: Seat 1 is repeated"),
        ("seat: 2", "seat: two", 'line 15: Seats: "two" is not a whole number'),
        ("seat: 2", "seat: 8", "line 15: Seat 8:"),
        ("cards: 8s 8d", "card: 8s 8d", 'line 11: Seat 1: "card" is not a key of a seat. Did you mean "cards"?'),
        ("table:", "tabel:", 'line 1: "tabel" is not a key of a round. Did you mean "table"?'),
        ("decks: 6", "decks: 9", "line 3: Ride Free (Washington) takes 1 to 8 decks"),
        ("SB1-01", "SB1-1", 'line 5: Table, paytables, hedge-22: "PT-FLT-SB1-1" is not a paytable'),
        ("dealer: 6h Th 6d", "dealer: {up: 6h}", "line 7: Dealer: One value belongs here"),
    ],
)
def test_one_fault_gets_one_message_that_names_its_place(old, new, start):
    (found,) = problems(CLEAN.replace(old, new))
    assert found.startswith(start)


def test_unreadable_and_impossible_are_told_apart():
    with pytest.raises(UnreadableError):
        read_round(CLEAN.replace("6d", "6x"))
    with pytest.raises(ImpossibleError):
        read_round(CLEAN.replace("decks: 6", "decks: 9"))


def test_a_table_is_not_taken_for_a_round():
    assert "This is not a round" in problems("game: lucky-ladies\ndecks: 6")[0]


@pytest.mark.parametrize("text", ["", "# only a comment", "---\n---\n", "[]"])
def test_a_file_with_no_round_is_an_error(text):
    with pytest.raises(UnreadableError, match="no round"):
        read_round(text)


def test_one_round_is_not_silently_taken_from_several():
    with pytest.raises(UnreadableError, match="more than one round"):
        read_round(f"{CLEAN}---\n{CLEAN}")


def test_a_table_may_be_a_file_beside_the_round(tmp_path):
    (tmp_path / "pit").mkdir()
    (tmp_path / "pit" / "two.yaml").write_text("game: lucky-ladies\ndecks: 2", encoding="utf-8")
    (tmp_path / "bad.yaml").write_text("game: lucky-ladies\ndecks: many", encoding="utf-8")
    path = tmp_path / "round.yaml"
    path.write_text(
        "table: pit\\two.yaml\n---\ntable: pit/two\n---\ntable: bad.yaml\n---\ntable: no.yaml", encoding="utf-8"
    )
    first, second, broken, missing = read_rounds(path)
    assert first.round.table.decks == second.round.table.decks == 2
    assert str(broken.content).startswith("line 5: Table: bad.yaml, line 2: Decks:")
    assert 'no table file "no.yaml"' in str(missing.content)


def test_unfinished_and_impossible_rounds_read_back_equal(library):
    table = library.table("ride-free-wa")
    split = (read_hand("8s 3c double"), read_hand("8d"), Hand())
    for seats in [(), (Seat(3),), (Seat(1, hand=read_hand("Ah")), Seat(9, hand=read_hand("8s 9d"), split=split))]:
        assert read_round(write_round(Round(table, (), seats))) == Round(table, (), seats)


def test_a_dispute_travels_with_its_round():
    (written,) = read_rounds(write_round(read_round(CLEAN), {"dispute": {"notes": "no: #1", "paid": Decimal(5)}}))
    assert {key: field.read(str) for key, field in written.dispute.entries(str).items()} == {
        "notes": "no: #1",
        "paid": "5",
    }


def test_a_damaged_round_is_refused_by_line_or_reads_back_equal(library):
    rng, outcomes = random.Random(6), set()
    scraps = [*"{}[],:-#&*'\"\n\t $.09“♥", "double ", "rescue", "null", "---\n", "<<: ", "&a ", "*a ", "", ""]
    for _ in range(600):
        at = rng.randrange(len(CLEAN))
        for written in read_rounds(CLEAN[:at] + rng.choice(scraps) + CLEAN[at + rng.randrange(4) :], library):
            try:
                written.settle()
            except DealerPadError as error:
                assert all(problem.line for problem in error.problems)
                outcomes.add(type(error))
            else:
                assert read_round(write_round(written.round), library) == written.round
                outcomes.add(None)
    assert outcomes == {None, UnreadableError, ImpossibleError}
