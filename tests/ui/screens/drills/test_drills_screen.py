from random import Random

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QLabel, QPushButton

from dealerpad.engine.chips import cut
from dealerpad.engine.games import GAMES
from dealerpad.engine.money import Money
from dealerpad.engine.wagers import Wager
from dealerpad.files.rounds import read_round, write_round
from dealerpad.layout.layout import Layout
from dealerpad.layout.plan.table import plan_table
from dealerpad.layout.spots import Area, Spot, wager_spot
from dealerpad.records.overview import required_skills
from dealerpad.training.answers import MAIN_GAME, PROCEDURE, Answer, Mode, Skill
from dealerpad.training.dealing.duties import procedure_skills
from dealerpad.training.dealing.table_craft import crafts, dealing_skills, pace_skill
from dealerpad.training.drills.quiz import Quiz
from dealerpad.training.drills.round_questions import questions_about
from dealerpad.training.skills import skills_of
from dealerpad.ui.felt.art.lettering import length
from dealerpad.ui.felt.strips import CardStrip
from tests.layout.aim import point_of
from tests.ui.hands import Hands
from tests.ui.screens.drills.trainee import click, key_in, press

DIRECT = Qt.FindChildOption.FindDirectChildrenOnly
BLACKJACK = "{table: ride-free-wa, dealer: 9h Th, seats: [{bets: {main: 35}, cards: As Ks}]}"
HEDGE = "{table: ride-free-wa, dealer: 6h Th 6d, seats: [{bets: {main: 10, hedge-22: 5}, cards: Ts 9s}]}"


@pytest.fixture
def screen(window):
    made = window.go("drills")
    made.rng = Random(1)
    return made


def put(screen, text, name, group=MAIN_GAME, times=2):
    round = read_round(text)
    (question,) = questions_about(Skill(round.table.game.key, group, name), round, 1 if round.seats else None)
    screen._run(Quiz.of_questions(name, [question] * times))
    QApplication.processEvents()
    return screen.running.pane


def words(widget):
    return " ".join(label.text() for label in widget.findChildren(QLabel) if label.isVisible())


@pytest.mark.parametrize("game", GAMES)
def test_todays_practice_by_keyboard_alone(window, screen, context, game):
    context.choose_table(game)
    screen.menu.length.set_value(10)
    screen.opened()
    press(Qt.Key.Key_Return)
    quiz = screen.running.quiz
    while screen.running.isVisible():
        key_in(quiz.question)
        assert screen.running.pane.feedback.verdict.text().startswith("Right")
        press(Qt.Key.Key_Return)
    assert "10 of 10" in words(screen.summary)
    assert sum(standing.answered for standing in context.recorder.history.standings(game).values()) == 10
    press(Qt.Key.Key_Escape)
    assert screen.menu.tiles["Today's practice"].hasFocus()
    assert screen.minimumSizeHint().height() <= 660


def test_a_pay_cut_from_the_tray_is_right_and_its_reason_stays_until_enter(screen):
    pane = put(screen, BLACKJACK, "Blackjack at 3 to 2")
    assert not pane.answering.submit.isEnabled()
    hands = Hands(pane.felt)
    hands.cut(cut(Money("52.50")))
    hands.click(pane.answering.question.spot)
    assert pane.feedback.verdict.text() == "Right: Pay $52.50"
    assert "Streak 1" in screen.running.tally.text()
    assert pane.feedback.reason.isVisible() and not screen.running.findChildren(QTimer, options=DIRECT)
    press(Qt.Key.Key_Return)
    assert pane.answering.isVisible()
    assert not pane.answering.pay and pane.felt.carried is None


def test_a_miss_shows_its_cause_the_sum_and_the_lit_row(screen, context):
    pane = put(screen, HEDGE, "Dealer 22 (Same Color)", "PT-FLT-SB1-01")
    press("40", Qt.Key.Key_Return)
    assert "Pay $100" in pane.feedback.verdict.text()
    assert "Dealer 22 (Other)" in pane.feedback.given.text()
    assert "$5 at 20 to 1" in pane.feedback.working.text()
    assert "▸ Dealer 22 (Same Color): 20 to 1" in pane.feedback.rows.text()
    (miss,) = context.recorder.history.misses
    assert (miss.mode, miss.overpaid, miss.seat) == (Mode.DRILL, -60, 1)


TRAY, MAIN, LAMMERS = Spot(Area.TRAY), wager_spot(1, Wager.MAIN), Spot(Area.LAMMERS, 1, hand=1)


@pytest.mark.parametrize(
    ("table", "cards", "drags", "told"),
    [
        ("ride-free-wa", "Ks Qs", [(TRAY, MAIN)], "Right: Pay $30"),
        ("ride-free-wa", "Ks 8s", [(MAIN, TRAY)], "Right: Take"),
        ("ride-free-wa", "Ks 9s", [(MAIN, Spot(Area.SEAT, 1))], "Right: Push"),
        ("ride-free-wa", "6s 5s double 9d", [(TRAY, MAIN), (TRAY, LAMMERS)], "Right: Pay $60"),
        ("ride-free-wa", "As Ks", [(TRAY, MAIN)], "Pay $45"),
        ("players-edge-21", "6s 5s double 2d rescue", [(MAIN, Spot(Area.SEAT, 1)), (MAIN, TRAY)], "Right: Take $30"),
    ],
)
def test_a_drill_is_answered_with_the_trainers_gestures(screen, table, cards, drags, told):
    round = read_round(f"{{table: {table}, dealer: 9h Kh, seats: [{{bets: {{main: 30}}, cards: {cards}}}]}}")
    asked = (question for skill in skills_of(round.table) for question in questions_about(skill, round, 1))
    screen._run(Quiz.of_questions("Gestures", [next(each for each in asked if each.spot == MAIN)]))
    QApplication.processEvents()
    pane = screen.running.pane
    for drag in drags:
        Hands(pane.felt).drag(*drag)
    assert told in pane.feedback.verdict.text()
    assert screen.running.quiz.marked[0].mark.right == told.startswith("Right")


def test_nonsense_and_a_bare_enter_answer_nothing(screen):
    put(screen, BLACKJACK, "Blackjack at 3 to 2")
    press(Qt.Key.Key_Return, "1,25", Qt.Key.Key_Return)
    assert not screen.running.quiz.marked


def test_amounts_are_a_hint_and_paytables_can_be_hidden(screen, context):
    pane = put(screen, BLACKJACK, "Blackjack at 3 to 2")
    assert pane.felt.shown.seats[0].hands[0].bet.amount is None
    press("av")
    assert pane.felt.shown.seats[0].hands[0].bet.amount == 35
    assert not pane.felt.look.show_paytables
    assert context.memory.recall("drills.paytables", True) is False


def test_the_best_five_are_clicked_on_the_felt(screen):
    pane = put(screen, "{table: daredevil-poker, dealer: 2c As Ks 3d Qs Js Ts}", "Best five")
    for card in (0, 1, 2, 4, 5, 6, 0):
        click(pane.felt, point_of(pane.felt, Spot(Area.DEALER, card=card)))
    assert [laid.picked for laid in pane.felt.shown.dealer] == [False, True, True, False, True, True, True]
    press(Qt.Key.Key_Return)
    assert screen.running.quiz.right == 1


def test_a_supervisor_clicks_the_wrong_wager(screen):
    click(screen.menu.tiles["Find the mistake"])
    pane, quiz = screen.running.pane, screen.running.quiz
    while not (spot := quiz.question.solution.response.spot):
        press("n", Qt.Key.Key_Return)
    click(pane.felt, point_of(pane.felt, spot))
    assert quiz.marked and not quiz.misses


def test_my_mistakes_replays_the_round_and_sends_a_missed_step_to_the_trainer(window, screen, context):
    click(screen.menu.tiles["My mistakes"])
    assert "no mistakes" in window.toast.text()
    put(screen, BLACKJACK, "Blackjack at 3 to 2", times=1)
    press("t", Qt.Key.Key_Return)
    step = Skill("ride-free-wa", PROCEDURE, "Peek")
    context.recorder.record(Answer(step, False, 1, Mode.PRACTICE, "A table", replay=write_round(read_round(HEDGE))))
    window.go("drills", "mistakes")
    assert screen.running.quiz.question.round == read_round(BLACKJACK)
    press("52.50", Qt.Key.Key_Return, Qt.Key.Key_Return)
    click(next(each for each in screen.summary.findChildren(QPushButton) if each.isVisible() and "Deal" in each.text()))
    assert window.screen_key == "trainer" and window.current.table.isVisible()


def test_a_step_of_the_procedure_is_drilled_in_the_trainer_at_its_own_game(window, context):
    step = procedure_skills(context.library.table("lucky-ladies"))[-1]
    window.go("drills", step)
    assert (window.screen_key, context.table_key) == ("trainer", "lucky-ladies")
    assert window.current.table.isVisible()


def test_my_mistakes_keeps_to_the_game_and_counts_a_round_once(screen, context):
    put(screen, BLACKJACK, "Blackjack at 3 to 2")
    press("t", Qt.Key.Key_Return, "t", Qt.Key.Key_Return)
    assert len(screen.summary.findChildren(CardStrip)) == 4  # the dealer's and the player's, for each miss
    press(Qt.Key.Key_Escape)
    assert "in 1 round," in screen.menu.tiles["My mistakes"].words.text()
    assert "Weak" in words(screen.menu.tiles["Blackjack at 3 to 2"])
    context.choose_table("daredevil-poker")
    assert "None" in screen.menu.tiles["My mistakes"].words.text()


@pytest.mark.parametrize("game", GAMES)
def test_the_menu_shows_cards_and_pays_and_no_codes(screen, context, game):
    context.choose_table(game)
    tiles = list(screen.menu.tiles.values())
    assert all(tile.cards for tile in tiles[4 : -len(crafts(context.table.game))]) and "PT-" not in words(screen.menu)
    assert tiles[0].hasFocus() and not screen.grab().isNull()
    if context.table.game.is_ride_free:
        assert screen.menu.tiles["Hedge 22"].words.text().replace("\xa0", " ") == "Pays from 8 to 1 up to 50 to 1."


def test_any_skill_is_drilled_whatever_the_table(window, screen, context, dialogs):
    skill = Skill("daredevil-poker", "PT-FLT-OD-02", "Four-of-a-Kind")
    window.go("drills", skill)
    assert screen.running.quiz.question.skill == skill
    assert context.table_key == "ride-free-wa"
    window.go("drills", skill._replace(group="Gone"))
    assert "cannot be drilled" in dialogs.shown[-1] and screen.menu.isVisible()


def test_time_on_another_screen_is_not_counted(window, screen, monkeypatch):
    clock = [0]
    monkeypatch.setattr("dealerpad.training.stopwatch.now", lambda: clock[0])
    put(screen, BLACKJACK, "Blackjack at 3 to 2")
    for key, at in (("home", 2000), ("drills", 60_000)):
        clock[0] = at
        window.go(key)
    clock[0] += 1000
    press("d")
    assert screen.running.quiz.marked[0].milliseconds == 3000


def test_another_table_brings_its_own_menu(screen, context):
    click(screen.menu.tiles["Lammers"])
    context.choose_table("daredevil-poker")
    assert screen.menu.isVisible() and "Best five" in screen.menu.tiles and "Lammers" not in screen.menu.tiles


def test_the_worksheet_button_saves_a_pdf(screen, dialogs, tmp_path):
    def fill_in(form):
        form.count.setValue(2)
        click(form.yes)

    dialogs.answer(fill_in, tmp_path / "sheet.pdf")
    click(screen.menu.worksheet)
    _, paytables, key = (" ".join(page.extract_text().split()) for page in PdfReader(tmp_path / "sheet.pdf").pages)
    assert "Dealer 22 (Suited) 50 to 1" in paytables and key.startswith("Answer key")


@pytest.mark.parametrize("game", GAMES)
def test_every_spot_is_32_pixels_across_in_a_window_on_a_768_line_screen(window, screen, context, game):
    window.resize(1366, 706)
    context.choose_table(game)
    size = put(screen, BLACKJACK, "Blackjack at 3 to 2").felt.size().toTuple()
    plan = plan_table(Layout(context.table), *size, length)
    assert min(min(box.width, box.height) for spot, box in plan.places.items() if spot.area is Area.WAGER) >= 32


@pytest.mark.parametrize("game", ["ride-free-wa", "daredevil-poker"])
def test_each_craft_has_a_tile_and_every_step_goes_to_the_trainer(window, screen, context, game):
    context.choose_table(game)
    sent = []
    context.going.disconnect(window.go)
    context.going.connect(lambda *place: sent.append(place))
    for craft in crafts(context.table.game):
        tile = screen.menu.tiles[craft.duty.value]
        assert tile.words.text() == craft.blurb
        click(tile)
        assert sent.pop() == ("trainer", craft.duty.skill(context.table))
    assert ("Act on the signal" in screen.menu.tiles) == (game == "ride-free-wa")
    for skill in (*dealing_skills(context.table), pace_skill(context.table)):
        window.go("drills", skill)
        assert sent.pop() == ("trainer", skill)


def test_many_mistakes_in_a_round_are_one_round_on_the_tile_and_in_the_summary(window, screen, context):
    for text in (BLACKJACK, HEDGE):
        for step in ("Peek", "Deal a hit", "Sweep"):
            miss = Answer(Skill("ride-free-wa", PROCEDURE, step), False, 1, Mode.PRACTICE, "A table", mistake="Slip")
            context.recorder.record(miss._replace(replay=write_round(read_round(text))))
    context.recorder.record(miss)  # between rounds, so there is nothing to deal again
    screen.opened()
    assert "in 2 rounds," in screen.menu.tiles["My mistakes"].words.text()
    click(screen.menu.tiles["My mistakes"])
    assert [each.text() for each in screen.summary.findChildren(QPushButton)].count("Deal it again") == 2


def test_the_summary_the_menu_and_progress_tell_of_the_same_answers(window, screen, context):
    put(screen, BLACKJACK, "Blackjack at 3 to 2", times=4)
    for pay in ("52.50", "35", "60", "52.50"):
        press(pay, Qt.Key.Key_Return, Qt.Key.Key_Return)
    assert all(figure in words(screen.summary) for figure in ("Right 2 of 4", "Overpaid $7.50", "Shorted $17.50"))
    press(Qt.Key.Key_Escape)
    mastered = f"0 of {len(required_skills(context.training.table))}"
    assert f"{mastered} skills mastered" in words(screen.menu.tiles["Today's practice"])
    view = window.go("progress").view
    assert view.readiness.verdict.text().endswith(f"{mastered} mastered")
    assert (view.cost.total.text(), view.cost.sides.text()) == ("$25", "$7.50 overpaid, $17.50 shorted")
    assert view.trends.overall_accuracy.text() == "50% of 4 answers"


def test_the_summary_starts_the_next_piece_and_finishing_it_ticks_it(screen):
    put(screen, BLACKJACK, "Blackjack at 3 to 2", times=1)
    press("t", Qt.Key.Key_Return)
    step = screen.summary.next_step
    assert step.start.text() == "Next drill: Pays to review (2 min)" and "Today: 0 of" in step.words.text()
    click(step.start)
    quiz = screen.running.quiz
    while screen.running.isVisible():
        key_in(quiz.question)
        press(Qt.Key.Key_Return)
    assert len(quiz.marked) == 10 and "Today: 1 of" in step.words.text()
    assert step.start.text() == "Next lesson: Your first round (3 min)"


def test_a_new_trainee_is_told_of_the_beginner_table_on_whichever_screen_comes_first(window, context):
    told = []
    context.notified.connect(told.append)
    window.go("drills")
    assert context.training.key == "ride-free-wa-beginner" and "beginner table" in told[0]
    window.go("trainer")
    assert context.training.key == "ride-free-wa-beginner" and len(told) == 1
