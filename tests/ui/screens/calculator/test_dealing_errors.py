"""From the cards to a printed page, for rounds that went wrong."""

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt

from dealerpad.engine.wagers import Wager
from dealerpad.files.disputes import dispute_folder, read_dispute
from dealerpad.files.tables import read_table
from dealerpad.layout.spots import Area, Spot, wager_spot
from tests.ui.screens.calculator.supervisor import Supervisor

SEVEN = "ah ad qd 8c 6h 4d jc"


def remedies(user):
    """Each in its order on the screen, with what it gives."""
    assert user.side.error.isVisible()
    return {error.remedy: tile.accessibleDescription() for error, tile in user.side.error.remedies.items()}


def choose(user, remedy):
    user.click(next(tile for error, tile in user.side.error.remedies.items() if error.remedy == remedy))


def name(user, what):
    user.click(user.side.tabs.buttons["Error"])
    user.click(next(tile for error, tile in user.side.error.kinds.items() if error.what == what))


def printed(user, dialogs, path):
    user.click(user.side.tabs.buttons["Dispute"])
    user.fill(user.side.dispute.fields["supervisor"], "Night Supervisor")
    dialogs.answer(path)
    user.click(user.side.dispute.print_buttons.save_button)
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


@pytest.mark.parametrize(
    ("table", "clicks", "offered", "happened"),
    [
        ("lucky-ladies", "ks 9d dealer tc 7d 4h", {"burn": "Pay $10", "dead-round": "Return $10"}, "had 17"),
        (
            "lucky-ladies",
            "6s 5d double 9c kc ad",
            {"original-wagers": "Take $10, return $10", "dead-round": "Return $20"},
            "had a blackjack",
        ),
        (
            "lucky-ladies",
            "ks 5d 6c player 9h dealer tc 8d",
            {"take-back": "Pay $10", "play-on": "Take $10", "dead-hand": "Return $10"},
            "without asking",
        ),
        ("daredevil-poker", f"{SEVEN} player 2c", {"dead-hand": "Return $20", "dead-round": "Return $20"}, "8 cards"),
    ],
)
def test_cards_that_show_an_error_get_its_remedies_and_no_amount(
    window, dialogs, tmp_path, table, clicks, offered, happened
):
    user = Supervisor(window, table)
    user.bet("ante" if table == "daredevil-poker" else "main", 5, 5)
    user.pick(clicks)
    assert user.amount is None
    assert list(remedies(user).items()) == [(remedy, f"Seat 1: {words}") for remedy, words in offered.items()]
    choose(user, next(iter(offered)))
    assert user.amount is not None and user.panel.remedy.isVisible()
    page = printed(user, dialogs, tmp_path / "out.pdf")
    assert happened in page and "(the usual remedy)" in page and "Decided by Night Supervisor" in page


@pytest.mark.parametrize(
    ("clicks", "what", "offered"),
    [
        (
            "th 6d ks 6c td 9s",
            "unwanted-card",
            {"take-back": "Pay $10", "play-on": "Take $10", "dead-hand": "Return $10"},
        ),
        ("8h dealer tc 9d", "short-hand", {"dead-hand": "Return $10"}),
        ("8h kd dealer tc 9d", "wrong-card", {"play-on": "Take $10", "dead-hand": "Return $10"}),
        ("", "misdeal", {"dead-round": "Return $10"}),
    ],
)
def test_an_error_that_cards_cannot_show_is_named_with_a_click(window, clicks, what, offered):
    user = Supervisor(window, "lucky-ladies")
    user.bet("main", 5, 5)
    user.pick(clicks)
    name(user, what)
    assert remedies(user) == {remedy: f"Seat 1: {words}" for remedy, words in offered.items()}
    choose(user, list(offered)[-1])
    user.click(user.side.tabs.buttons["Answer"])
    assert user.amount == "Return $10"
    user.click(user.panel.remedies_button)
    user.click(user.side.error.buttons[0])
    assert not user.round.irregularities


def test_the_houses_own_remedy_is_first_and_another_is_recorded_as_a_choice(window, dialogs, library, tmp_path):
    key = library.save_table(read_table("{name: Pit, game: lucky-ladies, house-rules: {dealer-overdrew: dead-round}}"))
    user = Supervisor(window, key)
    user.type("$10 ks 9d vs tc 7d 4h\n")
    assert list(remedies(user)) == ["dead-round", "burn"]
    choose(user, "burn")
    assert "chosen over the house's rule, dead round" in printed(user, dialogs, tmp_path / "out.pdf")


def test_an_error_that_the_cards_contradict_is_refused_with_the_cause(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("$10 ks 9d vs tc 8d\n")
    name(user, "missed-peek")
    assert "needs a dealer blackjack" in user.fault and not user.round.irregularities


def test_a_remedy_goes_when_the_card_that_it_was_for_does(window):
    user = Supervisor(window, "lucky-ladies")
    user.bet("main", 5, 5)
    user.pick("ks 9d dealer tc 7d 4h")
    choose(user, "dead-round")
    user.click(user.entry.back_button)
    assert user.amount == "Pay $10" and not user.round.irregularities


def test_a_call_with_no_cards_compares_its_remedies(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("19, dealer hit 17 and got a 4, $25\n")
    assert user.amount == "Pay $25"
    user.click(user.panel.remedies_button)
    assert remedies(user) == {"burn": "Player: Pay $25", "dead-round": "Player: Return $25"}
    choose(user, "dead-round")
    user.click(user.side.tabs.buttons["Answer"])
    assert user.amount == "Return $25" and user.box.text().startswith("19, dealer hit 17")


def test_goodwill_is_recorded_beside_what_is_due(window, dialogs, library, tmp_path):
    user = Supervisor(window, "lucky-ladies")
    user.type("$25 ks 8d vs tc 9d\n")
    user.control("D")
    user.type("25")
    panel, row = user.side.dispute, user.dispute_row("main")
    panel.goodwill.setFocus()
    user.press(Qt.Key.Key_Space)
    user.fill(row.decided.amount, "10")
    assert row.mark.text() == "Right" and panel.conclusion.text() == "The player is owed $35."
    page = printed(user, dialogs, tmp_path / "out.pdf")
    assert "Due: take $25. Decided: pay $10. That is $35 of goodwill." in page
    user.control("S")
    (path,) = dispute_folder(library).iterdir()
    saved = read_dispute(path)
    assert [*saved.decided.values()] == [10] and [line.due for line in saved.record.lines.values()] == [-25]
    assert "format: 2" in path.read_text(encoding="utf-8")
    assert user.screen.felt.shown.seat(1).hands[0].bet.tag.text == "Decided: pay $10"
    user.control("N")
    assert not panel.goodwill.isChecked()


def test_a_dead_seats_total_is_returned_and_not_paid(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("seat 3 only got one card, $10, jackpot 1\n")
    assert user.panel.total.text() == "Seat 3 in all: return $11"


def toke_five_on_main(user, dialogs):
    def five_on_main(dialog):
        dialog.fields[Wager.MAIN].setFocus()
        dialog.fields[Wager.MAIN].insert("5")
        user.click(dialog.yes)

    dialogs.answer(five_on_main)
    user.click(user.entry.bets.tokes_button)


@pytest.mark.parametrize("call", ["$25 6h 5d double 9s vs 9c 9d\n", "doubled to 20 against 18, $25\n"])
def test_a_toke_has_its_own_line(window, dialogs, call):
    user = Supervisor(window, "lucky-ladies")
    user.type(call)
    toke_five_on_main(user, dialogs)
    assert user.rows[1] == "Toke on Main · $5: Pay $5" and user.amount == "Pay $50"


def test_a_click_on_a_toke_chooses_the_wager_that_it_rides_on(window, dialogs):
    user = Supervisor(window, "lucky-ladies")
    user.type("$25 ks qd vs 9c 9d\n")
    toke_five_on_main(user, dialogs)
    user.touch(wager_spot(1, Wager.LUCKY_LADIES))
    assert user.screen.session.draft.wager is Wager.LUCKY_LADIES
    user.touch(Spot(Area.TOKE, 1, Wager.MAIN))
    assert user.screen.session.draft.wager is Wager.MAIN
    assert user.screen.focusWidget() is user.entry.bets.fields[Wager.MAIN]
