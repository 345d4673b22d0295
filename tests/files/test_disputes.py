from dataclasses import replace
from decimal import Decimal

import pytest

from dealerpad.engine.disputes import LineKey, Particulars, balances, changes, findings, record_of
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.settle import settle
from dealerpad.engine.wagers import Wager
from dealerpad.files.disputes import file_dispute, read_dispute, write_dispute
from dealerpad.files.rounds import read_round
from tests.files.saved import saved_disputes

# Format 1, as the first release wrote it. Every later release must read it.
FIRST_FORMAT = """\
table:
  game: ride-free-wa
  decks: 6
  paytables: {hedge-22: PT-FLT-SB1-01}
dealer: 6h Th 6d
seats:
  - seat: 1
    bets: {main: 25, hedge-22: 5}
    cards: 8s 8d
    split: [8s 3c double Kh, 8d Kd]
dispute:
  format: 1
  table-number: "012"
  time: "2026-03-01 21:40"
  dealer: Sample Dealer
  notes: "Two\\nlines"
  burned: 4c
  wagers:
    - {seat: 1, wager: hedge-22, paid: 40}
    - {seat: 1, wager: main, took: 25}
    - {seat: 1, wager: main, number: 2, paid: 0}
  result:
    release: 1.0.0
    wagers:
      - {seat: 1, wager: main, due: 0, reason: A push.}
      - {seat: 1, wager: main, number: 2, due: 0, reason: A push.}
      - {seat: 1, wager: hedge-22, due: 100, paytable: PT-FLT-SB1-01, row: Dealer 22 (Same Color)}
    paytables:
      PT-FLT-SB1-01: {Dealer 22 (Same Color): 20 to 1}
"""


def test_a_burned_card_of_the_first_format_rejoins_the_dealers_hand():
    round = read_dispute(FIRST_FORMAT).round
    assert [str(card) for card in round.dealer] == ["6h", "Th", "6d", "4c"]
    assert round.irregularities == (("dealer-overdrew", None, None, "burn"),)


def test_a_burned_card_that_was_no_overdraw_is_kept_in_the_notes():
    dispute = read_dispute(FIRST_FORMAT.replace("6h Th 6d", "6h Th"))
    assert len(dispute.round.dealer) == 2 and dispute.particulars.notes.endswith("Burned: 4♣")


def test_the_first_format_reads():
    dispute = read_dispute(FIRST_FORMAT)
    settlement = settle(dispute.round)
    assert dispute.particulars == Particulars("012", "2026-03-01 21:40", "Sample Dealer", notes="Two\nlines")
    assert dispute.given[LineKey(1, Wager.MAIN)] == -25
    assert balances(findings(dispute, settlement)) == {1: Decimal(85)}
    assert changes(dispute.record, settlement) == []


@pytest.mark.parametrize("text", ["no", " 3:2 ", "a\n\n---\nb: [c", '"é" ♥ 😀 \\', "#\t&x *y", "null"])
def test_what_was_typed_comes_back_exactly(text):
    dispute = read_dispute(FIRST_FORMAT)
    dispute = replace(dispute, particulars=Particulars(*[text] * 6), record=record_of(settle(dispute.round), "1.0"))
    written = write_dispute(dispute)
    assert read_dispute(written) == dispute and read_round(written) == dispute.round
    assert dispute.record.paytables["PT-FLT-SB1-01"]["Dealer 22 (Suited)"] == "50 to 1"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format: 1", "format: 3\n  new-key: 1", "format 3, and this release reads format 2"),
        ("format: 1", "format: 2\n  unread-meters: [jackpot-1]", "line 13: .*Jackpot 1 is not a progressive"),
        ("paid: 40", "paid: forty", "line 19: .*forty"),
        ("paid: 40", "paid: 40, took: 5", "line 19: .*paid.*took"),
        ("main, number: 2, paid", "main, paid", "line 21: .*twice"),
        ("  notes:", "  ntoes:", 'line 16: .*Did you mean "notes"'),
        ("due: 100", "due: 1e9", "line 27: .*1e9"),
    ],
)
def test_a_fault_is_named_with_its_line(old, new, message):
    with pytest.raises(DealerPadError, match=message):
        read_dispute(FIRST_FORMAT.replace(old, new))


def test_two_disputes_in_one_minute_get_a_file_each(library):
    dispute = read_dispute(FIRST_FORMAT)
    paths = {file_dispute(dispute, library).path for _ in range(2)}
    assert len(paths) == 2 and saved_disputes(library).items == dict.fromkeys(paths, dispute)


def test_notes_that_could_not_be_read_back_are_refused():
    with pytest.raises(DealerPadError, match="too long"):
        write_dispute(replace(read_dispute(FIRST_FORMAT), particulars=Particulars(notes="x" * 1_000_001)))
