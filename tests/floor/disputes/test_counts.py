from dealerpad.floor.disputes.counts import tallies
from tests.floor.disputes import shift
from tests.floor.disputes.shift import filed, register_of


def counted(library):
    found = tallies(register_of(library).entries)
    return {each.dealer: {kind.name: len(own) for kind, own in each.kinds.items()} for each in found}


def test_names_that_differ_in_case_or_spacing_are_one_dealer(library):
    for dealer in ("A. Sample", " a.sample ", "A.  Sample", "", "  ", "B. Sample"):
        filed(library, shift.SHORT, dealer=dealer)
    assert [(dealer, *kinds.values()) for dealer, kinds in counted(library).items()] == [
        ("All dealers", 6),
        ("A. Sample", 3),
        ("Not named", 2),
        ("B. Sample", 1),
    ]


def test_goodwill_is_no_error_and_the_dealer_is_right_only_where_that_is_known(library):
    for text in (shift.RIGHT, shift.GOODWILL, shift.UNDECIDED, shift.NOTHING_ASKED, shift.OVERDREW, shift.PAID_ON_22):
        filed(library, text)
    assert counted(library)["Not named"] == {
        "Dealer drew to a standing hand": 1,
        "Paid on a dealer 22": 1,
        "Dealer was right": 2,
        "Undecided": 1,
        "What the dealer moved was not entered": 1,
    }
    assert len(tallies(register_of(library).entries)[0].with_error) == 2


def test_a_dispute_counts_once_under_each_of_its_kinds(library):
    took = "[{seat: 1, wager: main, took: 25}, {seat: 1, wager: main, toke: yes, took: 5}]"
    filed(library, f"{shift.OVERDREW}dispute:\n  wagers: {took}\n")
    assert counted(library)["Not named"] == {"Dealer drew to a standing hand": 1, "Floor's ruling not followed": 1}
    assert register_of(library).entries[0].cells[-1] == "$50 to player, $10 to toke box"
