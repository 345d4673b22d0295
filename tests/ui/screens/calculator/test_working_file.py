import pytest
from PySide6.QtWidgets import QApplication

from dealerpad.engine.wagers import Wager
from dealerpad.files.rounds import read_round
from dealerpad.ui.screens.calculator.screen import CalculatorScreen
from tests.ui.screens.calculator.supervisor import Supervisor


def second_window(qtbot, context):
    """A second screen on the same data folder, built while the first was never closed."""
    screen = CalculatorScreen(context)
    qtbot.addWidget(screen)
    return screen


def restarted(qtbot, context):
    """A crash lets go of the working file, and does nothing else."""
    for screen in QApplication.allWidgets():
        if isinstance(screen, CalculatorScreen) and screen.context is context:
            screen.working_file.release()
    screen = second_window(qtbot, context)
    screen.working_file.release()
    return screen.session.draft


@pytest.mark.parametrize("keys", ["8s", "split 8s, 8 3 double", "$10 ks qd vs 9c 8d 5h", "$25 ", "20 vs banana"])
def test_the_round_in_progress_survives_a_crash(qtbot, window, home, keys):
    user = Supervisor(window, "ride-free-wa")
    user.type(keys)
    qtbot.waitUntil((home / "calculator.yaml").exists)
    assert restarted(qtbot, window.context).dispute == user.screen.session.draft.dispute


def test_an_unsaved_dispute_survives_and_a_saved_one_is_known_again(qtbot, window):
    user = Supervisor(window, "lucky-ladies")
    user.type("as kd vs 9c 8d $25")
    user.control("D")
    user.type("25")
    user.screen.keep_work()
    back = restarted(qtbot, window.context)
    assert list(back.dispute.given.values()) == [25] and back.has_unsaved_dispute
    user.control("S")
    user.screen.keep_work()
    back = restarted(qtbot, window.context)
    assert back.filed == user.screen.session.draft.filed and not back.has_unsaved_dispute


def test_a_cleared_felt_stays_clear(qtbot, window):
    user = Supervisor(window, "ride-free-wa")
    user.type("8s")
    user.screen.keep_work()
    user.control("N")
    user.screen.keep_work()
    assert not restarted(qtbot, window.context).round.cards


def test_a_broken_working_file_is_set_aside(window, home):
    (home / "calculator.yaml").write_text("table: ride-free-wa\ndealer: 9x\n", encoding="utf-8")
    user = Supervisor(window)
    assert "line 2" in window.toast.text() and not user.round.cards
    assert "9x" in (home / "calculator-unreadable.yaml").read_text(encoding="utf-8")


def test_closing_asks_when_an_unsaved_dispute_cannot_be_kept(window, home, dialogs):
    (home / "calculator.yaml").mkdir()
    user = Supervisor(window, "lucky-ladies")
    user.type("as kd vs 9c 8d $25")
    user.control("D")
    user.type("25")
    dialogs.answer(False)
    assert not user.screen.can_close()
    assert "not being kept" in window.banner.words.text()


def test_a_round_follows_a_change_of_table_where_it_can(window):
    user = Supervisor(window, "ride-free-wa")
    user.pick("ks qs dealer 9c 8d")
    user.bet("main", 25)
    user.bet("hedge-22", 5)
    user.bet("lucky-ladies", 5)
    window.context.choose_table("lucky-ladies")
    assert user.round.seats[0].bets == {Wager.MAIN: 25, Wager.LUCKY_LADIES: 5}
    assert user.rows[0] == "Main · $25: Pay $25"
    blackjack = user.round
    window.context.choose_table("daredevil-poker")
    assert not user.round.cards
    user.control("Z")
    assert user.round == blackjack and user.side.table_button.isVisible()


def test_a_round_is_saved_opened_and_handed_to_the_trainer(window, dialogs, tmp_path):
    user, path = Supervisor(window, "lucky-ladies"), tmp_path / "round.yaml"
    user.type("as kd vs 9c 8d $25")
    dialogs.answer(path, path)
    user.control("S")
    assert read_round(path) == user.round
    user.control("N")
    user.control("O")
    assert user.amount == "Pay $37.50"
    sent = []
    window.context.going.disconnect()
    window.context.going.connect(lambda *where: sent.append(where))
    user.click(user.screen.toolbar.trainer_button)
    assert sent == [("trainer", user.round)]


def test_a_file_that_cannot_be_read_leaves_the_felt_alone(window, dialogs, tmp_path):
    user, path = Supervisor(window, "lucky-ladies"), tmp_path / "round.yaml"
    path.write_text("table: lucky-ladies\ndealer: 9x\n", encoding="utf-8")
    user.type("as kd vs 9c 8d $25")
    dialogs.answer(path)
    user.control("O")
    assert "line 2" in dialogs.shown[-1] and user.amount == "Pay $37.50"


@pytest.mark.parametrize(
    ("table", "seat"),
    [
        ("ride-free-nv", "seat: 9, bets: {main: 5}, cards: 8s 8d"),
        ("ride-free-nv", "bets: {top-3: 5, jackpot-2: 1, ante: 5}, cards: 8s 8d, play: 8s"),
        ("lucky-ladies", "cards: 8s 8d, split: [8s, 8d, 8h, 8c, 8s, 9d]"),
        ("lucky-ladies", "cards: 8s 8d, split: [8s double double rescue]"),
        ("daredevil-poker", "bets: {main: 5}, cards: 8s 8s 2c 3c 4c 5c 6c 7c, play: Ah Ah"),
        ("daredevil-poker", "cards: 8s 8d, split: [8s 2c, 8d]"),
    ],
)
def test_an_impossible_file_opens_with_its_problem_and_can_be_worked_on(window, tmp_path, table, seat):
    path = tmp_path / "round.yaml"
    path.write_text(f"table: {table}\ndealer: 9c\nseats: [{{{seat}}}]", encoding="utf-8")
    user = Supervisor(window, payload=path)
    assert user.amount is None and user.side.blocked.problems.text().startswith("Seat")
    assert not user.screen.grab().isNull()
    for _ in range(12):
        user.click(user.entry.back_button)
    user.type(" 2d")
    user.control("N")
    assert not user.side.blocked.isVisible()


def test_a_kept_round_follows_a_table_chosen_before_the_calculator_opens(qtbot, window):
    user = Supervisor(window, "ride-free-wa")
    user.type("ks qs")
    user.screen.keep_work()
    window.context.choose_table("lucky-ladies")
    back = restarted(qtbot, window.context)
    assert (back.table, len(back.round.cards)) == (window.context.table, 2)


def disputed(window):
    user = Supervisor(window, "lucky-ladies")
    user.type("as kd vs 9c 8d $25")
    user.control("D")
    user.type("25")
    user.screen.keep_work()
    return user


def kept_rounds(home):
    return sorted(len(read_round(path).cards) for path in home.glob("calculator*.yaml"))


@pytest.mark.parametrize(("typed", "cards"), [("", [4]), ("8s", [1, 4])])
def test_a_second_window_does_not_cost_the_first_its_unsaved_dispute(qtbot, window, home, typed, cards):
    disputed(window)
    other = second_window(qtbot, window.context)
    for keys in ("9c", typed):
        other.do.new_round()
        other.do.type(keys)
        other.keep_work()
    assert kept_rounds(home) == cards


def test_the_next_start_brings_back_one_round_and_names_the_other(qtbot, window):
    window.context.choose_table("lucky-ladies")
    other = second_window(qtbot, window.context)
    disputed(window)
    other.do.type("8s")
    other.keep_work()
    assert restarted(qtbot, window.context).round.cards
    second_window(qtbot, window.context).opened()
    assert "Another window's round is in" in window.toast.text()


def test_saving_asks_before_it_replaces_what_another_window_saved(window, home, dialogs):
    user = disputed(window)
    user.control("S")
    (path,) = (home / "disputes").iterdir()
    theirs = path.read_text(encoding="utf-8").replace("dispute:\n", "dispute:\n  notes: Theirs\n")
    path.write_text(theirs, encoding="utf-8")
    dialogs.answer(lambda dialog: user.click(dialog.other))
    user.control("S")
    assert "another window" in dialogs.shown[-1]
    assert path.read_text(encoding="utf-8") == theirs and len(list(path.parent.iterdir())) == 2


def test_a_second_broken_working_file_does_not_replace_the_first(qtbot, context, home):
    for card in ("9x", "8x"):
        (home / "calculator.yaml").write_text(f"table: ride-free-wa\ndealer: {card}\n", encoding="utf-8")
        restarted(qtbot, context)
    assert len(list(home.glob("calculator-unreadable*.yaml"))) == 2
