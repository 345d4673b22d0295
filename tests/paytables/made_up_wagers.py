"""What the made-up wagers must do. test_adding_a_side_wager.py runs this in the copy of the product that has them."""

from decimal import Decimal
from fractions import Fraction
from math import comb, perm
from random import Random

import pytest
from PySide6.QtCore import QRectF

from dealerpad import read_round, settle
from dealerpad.engine.cards import Suit
from dealerpad.engine.odds import Terms, exact_odds, why_no_figure
from dealerpad.engine.wagers import Wager
from dealerpad.files.library import Library
from dealerpad.floor.calls.ask import ask
from dealerpad.floor.lookup.example_hands import examples_of
from dealerpad.layout.from_round import lay_out
from dealerpad.layout.spots import wager_spot
from dealerpad.simulation.examples.plain_tables import table_for
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.given_rounds import deal_of
from dealerpad.training.dealing.procedure import whole_round
from dealerpad.training.drills.menu import drills_for
from dealerpad.training.drills.quiz import Quiz
from dealerpad.training.trainer.keyboard import wagers_at
from dealerpad.ui.felt.view import FeltView

REDS, HOLE, DRAW, TONE = Wager.LITTLE_REDS, Wager.LOW_HOLE, Wager.LONG_DRAW, Wager.TWO_TONE
LADIES = "{game: lucky-ladies, paytables: {little-reds: little-reds-01, low-hole: low-hole-01}}"
EDGE = "{game: players-edge-21, paytables: {long-draw: long-draw-01}}"
POKER = "{game: daredevil-poker, paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-01, two-tone: two-tone-01}}"
TABLES = {REDS: LADIES, HOLE: LADIES, DRAW: EDGE, TONE: POKER}
BETS = {
    LADIES: "main: 10, little-reds: 6, low-hole: 2",
    EDGE: "main: 10, long-draw: 3",
    POKER: "ante: 10, odds: 10, two-tone: 5",
}
SEVEN = "Kd Kc 9d 7c 5d 3h 2d"
WINNERS = {
    REDS: ("9h Qd", "Th 5s 4c"),
    HOLE: ("9h Qd", "Th 5s 4c"),
    DRAW: ("Ks 6d Qh", "2c 3d 4h 5s 6c"),  # the player busts, so the dealer draws for this wager alone
    TONE: ("As Qs 8s 4s Ah Jh 6h", SEVEN),
}


def round_of(wager, player, dealer):
    table = TABLES[wager]
    play = f", play: {player[:2]}" if table is POKER else ""
    return read_round(f"table: {table}\ndealer: {dealer}\nseats: [{{bets: {{{BETS[table]}}}, cards: {player}{play}}}]")


def won(wager):
    return round_of(wager, *WINNERS[wager])


def paytable_of(wager):
    return won(wager).table.paytables[wager]


def row_for(wager, player, dealer):
    """The row and its pay to 1, worked out apart from the product."""
    if wager is REDS and player[0].is_red and player[1].is_red:
        return ("Three Reds", 4) if dealer[0].is_red else ("Two Reds in Hand", Decimal("1.5"))
    if wager is HOLE and dealer[1].rank == 5:
        return "Five in the Hole", 11
    if wager is DRAW and len(dealer) > 4:
        return "Five Cards or More", 8
    if wager is DRAW and dealer[0].points == dealer[1].points == 10:
        return "Two Pictures", 5
    if wager is TONE and len({card.suit for card in player}) < 3:
        return "Two Suits or Fewer", 30
    return None, -1


@pytest.mark.parametrize(
    ("wager", "player", "dealer", "net"),
    [
        (REDS, *WINNERS[REDS], 24),  # $6 at 4 to 1, though the hole card is black
        (REDS, "9h Qd", "9s", 9),  # $6 at 3 to 2, with no hole card yet
        (REDS, "9h Qs", "9d", -6),
        (HOLE, *WINNERS[HOLE], 22),
        (HOLE, "9h Qd", "5s Th 4c", -2),
        (HOLE, "9h Qd", "9s", None),
        (DRAW, *WINNERS[DRAW], 24),
        (DRAW, "9h Qd", "Ks Jd", 15),
        (DRAW, "9h Qd", "Ks 7d", -3),
        (DRAW, "9h Qd", "2c 3d 4h 5s", None),
        (TONE, *WINNERS[TONE], 150),
        (TONE, "As Qs 8s 4s Ah Jh 6c", SEVEN, -5),
        (TONE, "As Qs 8s 4s Ah Jh", SEVEN, None),
    ],
)
def test_it_settles(wager, player, dealer, net):
    assert settle(round_of(wager, player, dealer)).line(1, wager).net == net


def test_it_gives_its_reason():
    reason = settle(won(REDS)).line(1, REDS).reason
    assert reason == "9♥ Q♦ with the dealer's 10♥: Three Reds pays 4 to 1. $6 wins $24."


@pytest.mark.parametrize(("wager", "label"), [(REDS, "Little Reds"), (DRAW, "Long Draw"), (TONE, "Two Tone")])
def test_it_has_a_spot_on_the_painted_felt(qtbot, wager, label):
    view, spot = FeltView(), wager_spot(2, wager)
    qtbot.addWidget(view)
    view.resize(1366, 640)
    view.show()
    view.show_layout(lay_out(won(wager)))
    middle, image = QRectF(*view.plan.places[spot]).center().toPoint(), view.grab().toImage()
    assert (wager.label, view.spot_at(middle)) == (label, spot)
    inside = [image.pixelColor(middle.x() + x, middle.y() + y) for x in range(-6, 7) for y in range(-6, 7)]
    # Nobody sits there, so only the spot's gold lettering can be brighter than the cloth.
    assert max(color.red() for color in inside) - min(color.red() for color in inside) > 60


@pytest.mark.parametrize(("wager", "letter"), [(REDS, "R"), (HOLE, "O"), (DRAW, "L"), (TONE, "T")])
def test_it_takes_the_first_letter_of_its_name_that_is_free_in_its_game(wager, letter):
    assert wagers_at(lay_out(won(wager)), 1)[letter] == wager_spot(1, wager)


@pytest.mark.parametrize(
    ("wager", "after", "before"),
    [
        (REDS, Duty.OPENING_DEAL, Duty.PEEK),
        (HOLE, Duty.HOLE_CARD, Duty.SWEEP),
        (DRAW, Duty.DRAW_FOR_SIDE_WAGER, Duty.SWEEP),
        (TONE, Duty.TURN_DONT_PLAY, Duty.SWEEP),
    ],
)
def test_it_is_paid_once_its_cards_are_seen(wager, after, before):
    steps = whole_round(deal_of(won(wager))).steps
    (paid,) = (at for at, step in enumerate(steps) if [line.wager for line in step.lines] == [wager])
    duties = [step.duty for step in steps]
    assert after in duties[:paid] and after not in duties[paid:]
    assert before in duties[paid:] and before not in duties[:paid]


def test_it_has_exact_odds():
    reds = exact_odds(paytable_of(REDS), Terms(6))
    three, two = (Fraction(156 * 155 * up_cards, perm(312, 3)) for up_cards in (154, 156))
    assert reds.chances == {"Three Reds": three, "Two Reds in Hand": two}
    assert reds.house_edge == 1 - 5 * three - Fraction(5, 2) * two
    # Six decks with no tens hold 72 pictures in 288 cards.
    assert exact_odds(paytable_of(DRAW), Terms(6)).chances["Two Pictures"] == Fraction(72 * 71, 288 * 287)
    hands = 6 * (comb(26, 7) - 2 * comb(13, 7)) + 4 * comb(13, 7)
    assert exact_odds(paytable_of(TONE), Terms(1)).wins == Fraction(hands, comb(52, 7))


def test_it_shows_no_odds_that_it_cannot_count():
    assert "no exact figure" in why_no_figure(paytable_of(HOLE))


@pytest.mark.parametrize("wager", TABLES)
def test_each_row_has_an_example_hand(wager):
    paytable = paytable_of(wager)
    for row, example in zip(paytable.rows, examples_of(paytable, paytable.decks[0], Suit.SPADES), strict=True):
        cards = {group.name: group.cards for group in example}
        assert row_for(wager, cards.get(""), cards.get("dealer"))[0] == row.event


@pytest.mark.parametrize("wager", TABLES)
def test_it_has_a_drill_that_asks_every_row_and_a_loss(tmp_path, wager):
    library, paytable = Library(tmp_path), paytable_of(wager)
    table, _ = table_for(paytable, library)
    (drill,) = (drill for drill in drills_for(table, library) if drill.title == wager.label)
    quiz, asked = Quiz.of_drill(drill, {}, Random(1), length=30), set()
    while question := quiz.ask():
        seat = question.round.seat(question.seat)
        event, odds = row_for(wager, seat.cards if wager is TONE else seat.first_two, question.round.dealer)
        take = question.options[0]
        assert quiz.answer(seat.bets[wager] * odds if event else take, 1000).mark.right
        assert question.mark(take).right is (event is None)
        asked.add(event)
    assert asked == {None, *(row.event for row in paytable.rows)}


@pytest.mark.parametrize("wager", TABLES)
def test_each_row_can_be_asked_for_by_its_name(wager):
    table = won(wager).table
    for row in paytable_of(wager).rows:
        for call in (f"{row.event}, {wager.label} $10", f"$10 on {wager.label}, {row.event}", f"{row.event} $10"):
            (answer,) = ask(table, call).answers
            assert (answer.wager, answer.net) == (wager, 10 * row.pay.wins / row.pay.per), call
