from dataclasses import replace

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from dealerpad.engine.tables import Limits
from tests.files.saved import saved_disputes
from tests.ui.screens.calculator.supervisor import Supervisor

# The keys of a round, the wager that was mispaid, what the dealer paid, and what that leaves owing.
MISPAID = {
    "ride-free-wa": (
        "8s 8d split, 8s 3c double kh, 8d kd, dealer 6h th 6d, main $25 hedge $5 silver $5",
        "hedge-22",
        "40",
        "The player is owed $60",
    ),
    "ride-free-nv": ("6s 5d double 9h vs 9c 8d $25", "main", "25", "The player is owed $25"),
    "lucky-ladies": ("as kd vs 9c 8d $25", "main", "30", "The player is owed $7.50"),
    "players-edge-21": ("2s 3d 4h 5c 7d vs 9c $10", "main", "25", "The house is owed $10"),
    "daredevil-poker": (
        "ah ad qd 9c 7s 4d 2c, played ah ad, dealer as ac 9s 7c 3s 2h 5d, $5",
        "ante",
        "5",
        "The house is owed $10",
    ),
}


def mispaid(window, game, table=None):
    keys, wager, paid, _ = MISPAID[game]
    user = Supervisor(window, table or game)
    user.type(keys)
    user.click(user.side.tabs.buttons["Dispute"])
    row = user.dispute_row(wager)
    row.deed.setFocus()
    user.press(Qt.Key.Key_Down)
    user.type(paid)
    return user, row


def saved(window, game, player="Sample Player"):
    user, _ = mispaid(window, game)
    user.fill(user.side.dispute.fields["player"], player)
    user.click(user.side.dispute.save_button)
    user.click(user.screen.toolbar.new_button)
    return user


def text_of(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


@pytest.mark.parametrize("game", MISPAID)
def test_a_mispaid_round_is_saved_reopened_after_the_table_changed_and_printed(window, dialogs, tmp_path, game):
    context, owed = window.context, MISPAID[game][3]
    table = replace(context.library.table(game), name="Pit 2")
    key = context.library.save_table(table)
    user, row = mispaid(window, game, key)
    assert row.mark.text() == "Wrong" and f"{owed}. Likely" in user.side.dispute.mistakes.text()
    user.fill(user.side.dispute.fields["table_number"], "12\t\tSample Dealer\t<b>Sample</b>\t\tSaid & done")
    user.click(user.side.dispute.save_button)
    before = user.screen.session.draft.dispute
    assert user.side.state.text() == "Saved" and before.particulars.time

    kept = {wager: each for wager, each in table.paytables.items() if wager in ("ante", "odds")}
    context.library.save_table(replace(table, paytables=kept, limits=Limits(min=100)), key)
    context.library_changed.emit()
    assert user.round == before.round
    user.click(user.screen.toolbar.new_button)
    assert user.round.table.limits.min == 100

    listing = window.go("disputes")
    assert owed in listing.preview.conclusion.text()
    user.click(listing.reopen_button)
    assert window.screen_key == "calculator" and user.screen.session.draft.dispute == before
    assert owed in user.side.dispute.conclusion.text()
    dialogs.answer(tmp_path / "report.pdf")
    user.click(user.side.dispute.print_buttons.save_button)
    printed = text_of(tmp_path / "report.pdf")
    for words in (owed, "Pit 2", "Sample Dealer", "<b>Sample</b>", "Said & done", "Likely", "Supervisor"):
        assert words in printed


def test_print_sends_the_report_to_the_printer(window, printer, dialogs, tmp_path):
    user, _ = mispaid(window, "lucky-ladies")

    def to_file(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        dialog.setResult(1)

    dialogs.answer(to_file)
    user.control("P")
    assert "owed $7.50" in text_of(tmp_path / "printed.pdf")


def test_taking_a_push_and_a_large_dispute(window):
    user = Supervisor(window, "ride-free-nv")
    user.type("ks qd vs 6h th 6d $500")
    user.control("D")
    row = user.dispute_row("main")
    row.deed.setFocus()
    user.press(Qt.Key.Key_Down)
    row.deed.setFocus()
    user.press(Qt.Key.Key_Down)
    assert (row.amount.text(), user.side.dispute.conclusion.text()) == ("500", "The player is owed $500.")
    assert "22" in user.side.dispute.mistakes.text()
    assert "Gaming Control Board" in user.side.dispute.remarks.text()


def test_an_unreadable_amount_shows_no_conclusion_and_cannot_be_saved(window, dialogs, library):
    user, row = mispaid(window, "lucky-ladies")
    user.type("x")
    assert row.amount.text() == "30x" and not user.side.dispute.conclusion.isVisible()
    user.click(user.side.dispute.save_button)
    assert "30x" in dialogs.shown[-1] and not saved_disputes(library).items


def test_stopping_short_is_named_once_the_dealer_has_paid(window):
    user = Supervisor(window, "lucky-ladies")
    user.bet("main", 5, 5)
    user.pick("ks 9d dealer ac 6d")
    assert not user.panel.warnings.isVisible()
    user.control("D")
    user.type("10")
    assert "stopped short" in user.side.dispute.remarks.text()
    assert "Not decided" in user.side.dispute.conclusion.text()


def test_an_unsaved_dispute_is_not_dropped_without_asking(window, dialogs):
    user, _ = mispaid(window, "lucky-ladies")
    dialogs.answer(False, True)
    user.control("N")
    assert user.round.cards
    window.context.choose_table("daredevil-poker")
    assert user.round.cards
    user.control("N")
    assert not user.round.cards


def test_enter_at_the_question_keeps_an_unsaved_dispute(window, dialogs):
    user, _ = mispaid(window, "lucky-ladies")
    dialogs.answer(lambda dialog: QTest.keyClick(dialog.focusWidget(), Qt.Key.Key_Return))
    user.control("N")
    assert user.round.cards


def test_no_row_slides_from_under_the_pointer_as_amounts_are_typed(window):
    user = Supervisor(window, "ride-free-wa")
    user.type(MISPAID["ride-free-wa"][0])
    user.control("D")
    rows = user.side.dispute.rows

    def tops():
        QTest.qWait(1)
        return [row.amount.mapTo(window, QPoint()).y() for row in rows]

    tops()  # new rows are styled on the first turn of the event loop
    before = tops()
    for row, typed in zip(rows, ("25", "x", "100"), strict=False):
        user.fill(row.amount, typed)
        assert tops() == before


def test_choosing_another_game_puts_a_saved_dispute_away(window, library):
    user, _ = mispaid(window, "lucky-ladies")
    user.control("S")
    window.context.choose_table("players-edge-21")
    assert (user.round.table, user.round.cards) == (window.context.table, ())
    assert len(saved_disputes(library).items) == 1 and not user.side.is_disputing


def test_saving_again_replaces_unless_the_round_is_another(window, dialogs, library):
    user, _ = mispaid(window, "lucky-ladies")
    user.control("S")
    user.fill(user.side.dispute.notes, "More")
    user.control("S")
    assert [each.particulars.notes for each in saved_disputes(library).items.values()] == ["More"]
    user.bet("main", 5)

    def saved_after(answer):
        dialogs.answer(answer)
        user.control("S")
        window.activateWindow()
        QTest.qWaitForWindowActive(window)
        return sorted(each.round.seats[0].bets["main"] for each in saved_disputes(library).items.values())

    assert saved_after(lambda dialog: QTest.keyClick(dialog, Qt.Key.Key_Escape)) == [25]
    assert saved_after(lambda dialog: dialog.close()) == [25] and user.side.state.text() == "Not saved"
    assert saved_after(lambda dialog: user.click(dialog.other)) == [25, 30]
    user.bet("main", 5)
    assert saved_after(lambda dialog: user.click(dialog.yes)) == [25, 35]


def test_search_hand_to_the_trainer_and_delete(window, dialogs, library):
    saved(window, "lucky-ladies", "Sample One")
    user = saved(window, "players-edge-21", "Sample Two")
    listing = window.go("disputes")
    assert sorted(entry.cells[-1] for entry in listing.entries) == ["$10 to house", "$7.50 to player"]
    user.type("nobody")
    assert listing.no_match.isVisible()
    user.type("\b" * 6 + "TWO edge")
    (entry,) = listing.entries
    sent = []
    window.context.going.disconnect()
    window.context.going.connect(lambda *where: sent.append(where))
    user.click(listing.trainer_button)
    assert sent == [("trainer", entry.dispute.round)]
    dialogs.answer(False, True)
    user.click(listing.delete_button)
    assert entry.path.exists()
    user.click(listing.delete_button)
    assert [each.particulars.player for each in saved_disputes(library).items.values()] == ["Sample One"]


def test_a_broken_file_is_named_and_stops_nothing(window, home):
    assert window.go("disputes").empty.isVisible()
    saved(window, "lucky-ladies")
    broken = home / "disputes" / "broken.yaml"
    broken.write_text("table: lucky-ladies\ndispute:\n  burned: 9x\n", encoding="utf-8")
    listing = window.go("disputes")
    assert "broken.yaml, line 3" in listing.problems.text() and "9x" in listing.problems.text()
    assert len(listing.entries) == 1 and broken.exists()


def test_both_amounts_show_when_this_release_pays_differently(window, library):
    user = saved(window, "lucky-ladies")
    (path,) = saved_disputes(library).items
    path.write_text(path.read_text(encoding="utf-8").replace("due: 37.50", "due: 30"), encoding="utf-8")
    shown = [window.go("disputes").preview.remarks.text()]
    user.type("\n")
    shown.append(user.side.dispute.remarks.text())
    assert all("saved as Pay $30" in words and "makes it Pay $37.50" in words for words in shown)


def test_a_round_that_this_release_refuses_still_shows_its_saved_result(window, library):
    saved(window, "lucky-ladies")
    (path,) = saved_disputes(library).items
    path.write_text(path.read_text(encoding="utf-8").replace("dealer: 9c 8d", "dealer: 9c 8d 2c"), encoding="utf-8")
    preview = window.go("disputes").preview
    assert "cannot settle" in preview.remarks.text() and "Pay $37.50" in preview.words.text()


def test_a_dispute_and_its_preview_mark_a_house_paytable_and_a_bad_wager(window, tmp_path):
    path = tmp_path / "round.yaml"
    path.write_text(
        "table:\n  game: lucky-ladies\n  limits: {min: 50}\n"
        "  paytables: {lucky-ladies: {id: Ours, based-on: PT-FLT-LL-03, rows: {Any 20: 3 to 1}}}\n"
        "dealer: 9c 8d\nseats: [{bets: {main: 25, lucky-ladies: 5}, cards: Ks Qd}]\n",
        encoding="utf-8",
    )
    user = Supervisor(window, payload=path)
    user.control("D")
    user.type("25")
    user.control("S")
    for remarks in (user.side.dispute.remarks.text(), window.go("disputes").preview.remarks.text()):
        assert "Ours (house paytable, not from the approved rules)" in remarks and "$50" in remarks
