"""An overdraw or a skipped seat stands, and is settled as the floor decides."""

from random import Random

import pytest

from dealerpad.engine.games import GAMES
from dealerpad.engine.remedies import ErrorKind
from dealerpad.engine.settle import settle
from dealerpad.files.rounds import read_round
from dealerpad.layout.spots import Area, Spot, hand_spot
from dealerpad.training.answers import Mode
from dealerpad.training.audition.rounds import audition_deals
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.faults import Lapse
from dealerpad.training.dealing.procedure import as_settled, whole_round
from dealerpad.training.dealing.session import Session
from tests.training.dealing.houses import tables_of
from tests.training.dealing.scripts import dealt, finish, play, refused, round_of, table_of

SEATS = [f"seat: {n}, bets: {{main: 10}}, cards: {cards}" for n, cards in ((1, "Kh 9s"), (2, "Qd 6c"), (3, "Js Jd"))]
STOOD = "call_total 1 19, call_total 2 16, call_total 3 20, turn dealer"


def round_at(rules=""):
    return round_of(f"{{game: lucky-ladies, house-rules: {{{rules}}}}}", "9c 8d", *SEATS)


def begun(rules="", mode=Mode.PRACTICE):
    return play(Session(Deal(round_at(rules)), mode), "close_bets")


def test_an_overdrawn_card_stays_until_the_floor_has_it_burned():
    session = play(dealt(round_at()), STOOD)
    assert refused(session, "deal dealer").mistake.kind is Lapse.OVERDRAW and len(session.layout().dealer) == 3
    assert {refused(session, act).mistake.kind for act in ("pay 3/main 10", "discard dealer")} == {Lapse.NO_FLOOR}
    assert "Burn" in play(session, "call_floor").floor_says
    play(session, "discard dealer, call_total - 17, pay 3/main 10, take 2/main, pay 1/main 10, sweep")
    assert session.finished and session.round.irregularities


def test_where_the_house_kills_the_round_the_wagers_still_out_go_back():
    session = play(dealt(round_at("dealer-overdrew: dead-round")), f"{STOOD}, call_total - 17, pay 3/main 10")
    refused(session, "deal dealer")
    assert "dead" in play(session, "call_floor").floor_says
    refused(session, "take 2/main")
    assert play(session, "push 2/main, push 1/main, sweep").finished


def test_a_seat_with_no_card_is_out_of_the_round():
    session = play(begun(), "deal 1")
    assert refused(session, "deal 3").mistake.kind is Lapse.SEAT_SKIPPED
    assert [len(seat.hands[0].cards) for seat in session.layout().seats] == [1, 0, 1]
    assert {refused(session, act).mistake.kind for act in ("deal 2", "deal dealer")} == {Lapse.NO_FLOOR}
    play(session, "call_floor, push 2/main, deal dealer, deal 1, deal 3, deal dealer")
    play(session, "call_total 1 19, call_total 3 20, turn dealer, call_total - 17, pay 3/main 10, pay 1/main 10, sweep")
    assert session.finished


@pytest.mark.parametrize(
    ("rules", "script"),
    [("", f"deal 2, {STOOD}"), ("short-hand: dead-hand", "push 2/main, call_total 1 19, call_total 3 20, turn dealer")],
)
def test_a_seat_with_one_card_gets_its_second_after_the_others_unless_the_house_kills_it(rules, script):
    session = play(begun(rules), "deal 1, deal 2, deal 3, deal dealer, deal 1")
    refused(session, "deal 3")
    refused(play(session, "call_floor"), "deal 2")
    assert finish(play(session, f"deal dealer, {script}"))


def test_in_an_audition_nothing_is_said_and_the_deal_may_be_finished_first():
    session = play(begun(mode=Mode.AUDITION), "deal 1")
    assert not refused(session, "deal 3").examiner_says
    play(session, "deal dealer, deal 1, deal 3, deal dealer, call_floor, push 2/main")
    assert [miss.mistake.kind for miss in session.summary().misses] == [Lapse.SEAT_SKIPPED]


def test_a_lesson_still_stops_both():
    session = play(begun(mode=Mode.LEARN), "deal 1")
    refused(session, "deal 3")
    assert not session.round.irregularities


def test_a_round_taken_over_starts_with_the_error_on_the_felt():
    text = "table: lucky-ladies\ndealer: 9c 8d 5h\nirregularities: [{what: dealer-overdrew}]\nseats:\n"
    round = read_round(text + "".join(f"  - {{{seat}}}\n" for seat in SEATS))
    session = Session(Deal(round, taken_over=True, coming_on=True), Mode.PRACTICE)
    assert [card.face_up for card in session.layout().dealer] == [True] * 3
    play(session, "call_floor, clear_hands, discard dealer, call_total - 17, pay 3/main 10, take 2/main")


@pytest.mark.parametrize("mode", [Mode.PRACTICE, Mode.AUDITION])
@pytest.mark.parametrize("game", GAMES)
def test_whatever_is_done_the_round_can_be_finished_and_each_mistake_shown(game, mode):
    """Skips, overdraws and other steps' acts at random, at houses with each remedy."""
    rng, errors = Random(game), 0
    strict = table_of(
        game,
        remedies={error: error.remedies[-1] for error in ErrorKind if error.happens_in(poker=GAMES[game].is_poker)},
    )
    for seed, table in enumerate([*tables_of(game), strict]):
        for deal in audition_deals(table, seed):
            session, steps = Session(deal, mode), whole_round(deal).steps
            while not session.finished:
                step, chance = session.step, rng.random()
                act = session.next_act(step)
                if chance < 0.08:
                    act = rng.choice(steps).act
                elif chance < 0.2 and (step.duty is Duty.OPENING_DEAL or step.lines):
                    seats = [hand_spot(seat.number) for seat in deal.round.seats]
                    act = Act(Verb.DEAL, rng.choice([*seats, Spot(Area.DEALER)]))
                verdict = session.act(act, 0)
                assert verdict.right or chance < 0.2, verdict.words
                session.layout()
            errors += session.round != deal.round
            assert settle(session.round).is_finished
            for miss in session.summary().misses:
                assert Session(miss.again, Mode.PRACTICE).layout() and as_settled(miss.again)
    assert errors
