"""What each way of dealing shows, stops and records."""

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from dealerpad.engine.money import Money
from dealerpad.engine.wagers import Wager
from dealerpad.layout.spots import Area, Spot, hand_spot, wager_spot
from dealerpad.training.answers import Mode, over_and_under
from dealerpad.training.dealing.acts import Verb
from tests.ui.screens.trainer.dealers import at

STANDS = "seat: 3, bets: {main: 25}, cards: Kh 9s"
BLACKJACK = "seat: 3, bets: {main: 35}, cards: As Kh"


def test_learn_lights_and_explains_each_step(sit):
    dealer = sit(Mode.LEARN)
    card = dealer.coach.card
    assert dealer.felt.lit == (Spot(Area.SENSOR_LOCK),)
    dealer.press("C", "X")
    assert (card.prompt.text(), card.keys) == ("Deal seat 3 its first card.", ["3"])
    assert card.how.text().startswith("Drag from the shoe along the seats") and "Common practice" in card.why.text()
    assert dealer.felt.lit == (Spot(Area.SHOE), hand_spot(3))
    dealer.click(Spot(Area.SHOE))
    assert dealer.felt.lit == (hand_spot(3),)


def test_learn_says_that_a_lammer_is_an_approved_rule(sit):
    dealer = sit()
    start = dealer.screen.start
    dealer.press(*["Down"] * [lesson.title for lesson in start.lessons].index("The free double"), "Enter")
    dealer.deal(dealer.by_keys, at(Verb.LAMMER))
    assert dealer.coach.card.why.text().endswith("(Approved rule.)")


def test_practice_gives_no_prompt_but_stops_a_wrong_act(sit, round_of, answers):
    dealer = sit(round_of("8c Kd", STANDS))
    assert not dealer.coach.card.isVisible() and not dealer.felt.lit
    dealer.press("C", "D")
    assert dealer.coach.explanation.isVisible()
    assert dealer.coach.explanation.name.text() == "✗ Card to the wrong place"
    assert not dealer.felt.shown.dealer
    assert [answer.right for answer in answers] == [True, False]


def test_a_hint_shows_one_step_which_is_not_marked(sit, round_of, answers):
    dealer = sit(round_of("8c Kd", STANDS))
    dealer.push(dealer.header.hint)
    assert dealer.coach.card.isVisible() and dealer.felt.lit == (Spot(Area.SENSOR_LOCK),)
    dealer.press("C")
    assert not dealer.coach.card.isVisible() and not answers
    dealer.press("?")
    assert dealer.coach.card.keys == ["3"]


def test_a_wrong_pay_is_named_worked_out_and_counted(sit, round_of, answers, context):
    dealer = sit(round_of("8c Kd", BLACKJACK))
    dealer.deal(dealer.by_keys, at(Verb.PAY))
    dealer.press("Space", "Space", "35", "Enter")
    told = dealer.coach.explanation
    assert "blackjack" in told.name.text().lower()
    assert told.working.text() == "$35 at 3 to 2: $25 pays $37.50, $10 pays $15. Together $52.50."
    assert "3 to 2" in told.words.text()
    assert answers[-1].overpaid == Money("-17.50") and context.recorder.history.misses
    dealer.deal(dealer.by_keys)
    figures = {name: figure.text() for name, figure in dealer.results.figures.items()}
    assert (figures["Overpaid"], figures["Shorted"]) == ("$0", "$17.50")
    assert dealer.results.heading.text() == "Round done: 1 mistake"
    assert dealer.felt.shown.seat(3).hands[0].cards and dealer.felt.lit[0].wager is Wager.MAIN


def test_a_wrong_side_pay_lights_its_row_but_a_skipped_one_keeps_its_answer(sit, round_of):
    dealer = sit(round_of("8c Kd", "seat: 3, bets: {main: 10, lucky-ladies: 5}, cards: Kh Qh"))
    dealer.deal(dealer.by_keys, at(Verb.PAY))
    told = dealer.coach.explanation
    dealer.press("H")
    assert told.isVisible() and not told.rows.isVisible() and not told.working.isVisible()
    dealer.press("Space", "L", "T")
    assert told.rows.isVisible() and "▸ Suited 20: 9 to 1" in told.rows.text()


def test_of_a_long_paytable_the_row_that_pays_is_shown(sit, round_of):
    dealer = sit(round_of("Kc 6d 9h", "seat: 3, bets: {main: 10, bust-bonus: 5}, cards: Kh 9s", table="lucky-ladies"))
    dealer.deal(dealer.by_keys, lambda step: step.spot.wager is Wager.BUST_BONUS)
    dealer.press("Space", "B", "T")
    assert "▸ Bust with 10 Up (Off-suit)" in dealer.coach.explanation.rows.text()


def test_clumsy_chips_at_odds_get_a_tip_and_no_fail(sit, round_of, answers):
    dealer = sit(round_of("8c Kd", "seat: 3, bets: {main: 20}, cards: As Kh"))
    dealer.deal(dealer.by_keys, at(Verb.PAY))
    dealer.press("Space", "Space", *"W" * 30, "Enter")
    assert "Tip:" in dealer.coach.verdict.text() and "30 chips" in dealer.coach.verdict.text()
    assert answers[-1].right


def test_even_money_in_other_colors_is_a_mistake(sit, round_of, answers):
    dealer = sit(round_of("8c Kd", "seat: 3, bets: {main: 10}, cards: Kh 9s"))
    dealer.deal(dealer.by_keys, at(Verb.PAY))
    dealer.press("Space", "Space", *"PPPP", "Enter")
    assert "color for color" in dealer.coach.explanation.words.text() and not answers[-1].right


def test_pace_is_in_rounds_an_hour_beside_plain_blackjacks(sit, clock):
    dealer = sit(Mode.PRACTICE, players=3)
    dealer.press("Right")
    clock.now += 90_000
    dealer.deal(dealer.by_keys)
    assert dealer.header.pace.text() == "Your pace: 40 rounds an hour. A real table of plain blackjack, 3 players: 105."
    dealer = sit(Mode.PRACTICE, "daredevil-poker")
    dealer.press("Right")
    clock.now += 120_000
    dealer.deal(dealer.by_keys)
    assert dealer.header.pace.text() == "Your pace: 30 rounds an hour."


def test_after_a_round_it_is_dealt_again_or_opened_in_the_calculator(sit, round_of, context):
    round = round_of("8c Kd", STANDS)
    dealer = sit(round)
    dealer.deal(dealer.by_keys)
    dealer.press("A")
    assert dealer.session.round == round and not dealer.felt.shown.dealer
    dealer.deal(dealer.by_keys)
    gone = []
    context.going.connect(lambda *where: gone.append(where))
    dealer.press("K")
    assert gone == [("calculator", round)]


def test_the_payout_check_waits_on_a_miss_until_it_is_read(sit, answers):
    dealer = sit(Mode.PAYOUT_CHECK)
    missed = dealer.session.step
    assert dealer.felt.lit == (missed.spot,) and dealer.coach.question.text() == missed.question
    dealer.press("9999", "Enter")
    assert dealer.coach.explanation.words.text().endswith(missed.lines[0].reason)
    dealer.press("T")
    assert len(answers) == 1 and dealer.felt.lit == (missed.spot,)
    dealer.press("Enter")
    assert dealer.felt.lit == (dealer.session.step.spot,)
    assert len(dealer.deal(dealer.by_keys).summary().misses) == 1


def test_the_payout_check_takes_the_wagers_in_any_order(sit):
    dealer = sit(Mode.PAYOUT_CHECK, "lucky-ladies")
    session = dealer.session
    for step in reversed(session.acceptable()):
        dealer.by_mouse(step)
    assert session.finished and not session.summary().misses


def test_a_mistake_is_shown_with_the_chips_that_were_misread(sit):
    dealer = sit(Mode.LEARN)
    dealer.deal(dealer.by_keys, at(Verb.PAY))
    stacks = [seat.hands[0].bet.stacks for seat in dealer.felt.shown.seats if seat.hands[0].bet.stacks]
    dealer.press("Space", "Space", "1", "Enter")
    assert not dealer.coach.card.why.isVisible()  # the explanation above it gives the same reason
    dealer.deal(dealer.by_keys)
    assert stacks[0] == dealer.felt.shown.seats[0].hands[0].bet.stacks
    assert [chip.value for chip in dealer.felt.shown.seats[1].hands[0].bet.stacks[0]] == [5] * 5


def test_a_share_of_a_meter_in_odd_cents_is_to_be_typed(sit, round_of):
    table = "{game: ride-free-wa, decks: 6, jackpots: [%s]}"
    sensor = "{paytable: PT-BJS-213-07, wager: 1, meter: 25000.23, seed: 10000, suit: spades}"
    seat = "seat: 3, bets: {main: 10, jackpot-1: 1}, cards: As As"
    dealer = sit(round_of("As 7d", seat, table=table % sensor))
    dealer.deal(dealer.by_mouse, at(Verb.PAY))
    dealer.press("?")
    assert "type 25000.23" in dealer.coach.card.how.text()
    dealer.click(wager_spot(3, Wager.JACKPOT_1))
    dealer.press("25000.23", "Enter")
    assert dealer.session.is_settled(wager_spot(3, Wager.JACKPOT_1))
    assert not dealer.session.summary().misses


def test_a_wrong_amount_counts_though_its_wager_was_first_skipped(sit, round_of):
    dealer = sit(round_of("8c Kd", STANDS))
    dealer.deal(dealer.by_keys, at(Verb.PAY))
    dealer.press("W", *["Space", "Space", "30", "Enter"] * 2)
    summary = dealer.deal(dealer.by_keys).summary()
    assert (len(summary.misses), over_and_under(miss.overpaid for miss in summary.misses)[0]) == (2, 5)
    assert dealer.results.mistakes.item(0).text() == "Skipped: Settle the hands (seat 3)"


def test_lammers_taken_from_a_silver_stack_player_are_explained(sit, round_of):
    dealer = sit(round_of("8c Kd", "seat: 4, bets: {main: 25, silver-stack: 5}, cards: 6h 5s double 9d"))
    dealer.deal(dealer.by_keys, at(Verb.MOVE_LAMMERS))
    dealer.press("Shift+L")
    assert dealer.coach.explanation.words.text().startswith("This seat has bet Silver Stack")


def test_the_arrows_go_through_a_rounds_mistakes(sit, round_of):
    dealer = sit(round_of("8c Kd", STANDS))
    dealer.press("W", "P")
    dealer.deal(dealer.by_keys)
    assert dealer.results.mistakes.count() == 2
    dealer.press("Down")
    assert dealer.results.mistakes.currentRow() == 1


def test_time_away_is_not_pace(sit, round_of, window, answers, clock):
    dealer = sit(round_of("8c Kd", STANDS))
    clock.now += 40_000  # reading, before the first touch
    dealer.press("Right")
    clock.now += 1000
    window.go("home")
    clock.now += 60_000
    window.go("trainer")
    clock.now += 200
    QApplication.sendEvent(window, QEvent(QEvent.Type.WindowDeactivate))
    clock.now += 60_000
    QApplication.sendEvent(window, QEvent(QEvent.Type.WindowActivate))
    clock.now += 30
    dealer.press("C")
    assert answers[0].milliseconds == 1230
