import csv
import io

from dealerpad.files.sheets import sheet_file
from dealerpad.floor.disputes.shift_log import HEADER, log_rows
from tests.floor.disputes import shift
from tests.floor.disputes.shift import filed, register_of

AMOUNTS = ("Stake ($)", "Due ($)", "Decided ($)", "Goodwill ($)", "Dealer moved ($)", "Owed ($)", "Owed to")


def log(library):
    data = sheet_file(HEADER, log_rows(register_of(library).entries))
    assert data.startswith(b"\xef\xbb\xbf")
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"), newline="")))


def amounts(row):
    return [row[name] for name in AMOUNTS]


def test_amounts_are_signed_numbers_and_the_oldest_is_first(library):
    filed(library, shift.PAID_ON_22, time="2026-03-01 22:00")
    filed(library, shift.GOODWILL, time="2026-03-01 21:00", supervisor="Sample Supervisor")
    filed(library, shift.SHORT, table_number="12")
    short, goodwill, overpaid = log(library)
    assert amounts(short) == ["25.00", "37.50", "", "", "30.00", "7.50", "Player"]
    assert (short["Table number"], short["Seat"], short["Wager"], short["Status"]) == ("12", "2", "Main", "Decided")
    assert short["Likely mistake"].startswith("Blackjack at the wrong odds")
    assert amounts(goodwill) == ["20.00", "-20.00", "0.00", "20.00", "-20.00", "20.00", "Player"]
    assert (goodwill["Supervisor"], goodwill["Likely mistake"]) == ("Sample Supervisor", "")
    assert amounts(overpaid) == ["50.00", "0.00", "", "", "50.00", "-50.00", "House"]


def test_each_wager_that_a_remedy_touched_has_a_row_and_a_bust_has_none(library):
    filed(library, shift.OVERDREW)
    rows = log(library)
    assert [(row["Seat"], row["Wager"], row["Due ($)"], row["Owed ($)"]) for row in rows] == [
        ("1", "Main", "25.00", ""),
        ("1", "Toke on Main", "5.00", ""),
        ("3", "Main", "-10.00", ""),
    ]
    assert {(row["Dealing error"], row["Remedy"]) for row in rows} == {
        ("Dealer drew to a standing hand", "Burn the card")
    }
    assert "not entered" in rows[0]["Status"]


def test_an_empty_amount_has_a_word_for_why(library):
    filed(library, shift.UNDECIDED)
    filed(library, shift.NOTHING_ASKED, time="late")
    undecided, plain = log(library)
    assert (amounts(undecided), undecided["Status"]) == (["25.00", "", "", "", "25.00", "", ""], "Undecided")
    assert not any(amounts(plain))
    assert (plain["Time"], plain["Status"]) == ("late", "No wager in question. The time cannot be read as a date")


def test_typed_text_stays_text(library):
    filed(library, shift.RIGHT, dealer="=1+1", player="-5", supervisor="Zoë", notes='@home, "twice"\nand again')
    (row,) = log(library)
    typed = [row[name] for name in ("Dealer", "Player", "Supervisor", "Notes")]
    assert typed == ["'=1+1", "'-5", "Zoë", '\'@home, "twice"\nand again']


def test_a_call_that_names_no_seat_is_given_none(library):
    filed(library, shift.CALLED)
    (row,) = log(library)
    assert (row["Seat"], row["Due ($)"], row["Owed ($)"]) == ("", "25.00", "50.00")


def test_the_saved_result_stands_when_this_release_differs_or_refuses(library):
    edits = ("due: 37.50", "due: 30"), ("dealer: 9c 8d", "dealer: 9c 8d 2c")
    for hour, edit in enumerate(edits):
        path = filed(library, shift.SHORT, time=f"2026-03-01 0{hour}:00")
        path.write_text(path.read_text(encoding="utf-8").replace(*edit), encoding="utf-8")
    differs, refused = log(library)
    assert (differs["Due ($)"], differs["Owed ($)"], differs["Likely mistake"]) == ("30.00", "0.00", "")
    assert "makes it Pay $37.50" in differs["Status"]
    assert (refused["Due ($)"], refused["Owed ($)"]) == ("37.50", "7.50") and "cannot settle" in refused["Status"]
