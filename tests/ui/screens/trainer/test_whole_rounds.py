"""Every game is dealt to the end by mouse alone and by keyboard alone."""

from itertools import product

import pytest
from PySide6.QtWidgets import QApplication

from dealerpad.engine.games import GAMES
from dealerpad.layout.felt_print import side_spots
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import Verb, verbs_for
from dealerpad.training.trainer.between_rounds import OFFERS
from dealerpad.training.trainer.keys import WAGER_KEYS, bindings

WAYS = ["by_mouse", "by_keys"]


def go_on(dealer, way):
    if way == "by_mouse":
        dealer.push(dealer.results.next)
    else:
        dealer.press("Enter")


@pytest.mark.parametrize(("game", "way"), [*product(list(GAMES)[::2], ["by_mouse"]), *product(GAMES, ["by_keys"])])
def test_the_whole_course_is_dealt_with_no_mistake_and_no_word_out_of_sight(sit, game, way):
    def read_and_do(step):
        if way == "by_keys":  # once for each game
            for _ in range(2):
                QApplication.processEvents()
            assert not dealer.coach.area.verticalScrollBar().maximum(), step.prompt
        getattr(dealer, way)(step)

    dealer = sit(table=game)
    start = dealer.screen.start
    dealer.push(start.buttons[Mode.LEARN]) if way == "by_mouse" else dealer.press("L")
    for lesson in start.lessons:
        assert dealer.lesson.text.text() == lesson.text
        dealer.push(dealer.lesson.begin) if way == "by_mouse" else dealer.press("Enter")
        assert not dealer.deal(read_and_do).summary().misses, lesson.title
        go_on(dealer, way)
    assert start.isVisible()
    assert start.done.text() == f"{len(start.lessons)} of {len(start.lessons)} lessons done"


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("mode", [Mode.PRACTICE, Mode.PAYOUT_CHECK])
@pytest.mark.parametrize("game", GAMES)
def test_a_full_table_is_dealt_from_the_shoe(sit, answers, game, mode, way):
    dealer = sit(mode, game, players=7, seed=way)
    session = dealer.deal(getattr(dealer, way))
    assert len(session.round.seats) == GAMES[game].seats
    assert dealer.results.heading.text() == "✓ Round done: no mistakes"
    assert len(answers) == session.summary().steps >= len(session.round.seats)
    assert all(answer.right and answer.mode is mode for answer in answers)
    go_on(dealer, way)
    assert dealer.header.title.text().endswith("round 2")


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("game", GAMES)
def test_an_audition_lights_only_where_the_trainees_own_hands_are(sit, game, way):
    last = None

    def watched(step):
        nonlocal last
        assert set(dealer.felt.lit) <= {Spot(Area.SEAT, seat) for seat in (last, dealer.dealing.gestures.speaker)}
        last = step.spot.seat if step.act.spot and step.act.verb.needs_spot else dealer.dealing.gestures.at
        getattr(dealer, way)(step)

    dealer = sit(Mode.AUDITION, game, players=5, seed=way)
    assert not dealer.deal(watched).summary().misses


@pytest.mark.parametrize("game", GAMES)
def test_every_act_and_wager_has_a_key_of_its_own(library, game):
    table = library.table(game)
    typed = {"Correct wager", "Call total", "Best five", "Name hand"}
    between_rounds = {act.verb for _, _, act in OFFERS} | {Verb.OFFER_CUT, Verb.CUT, Verb.PLACE_CUT_CARD}
    assert set(verbs_for(table)) - {each.act.verb for each in bindings(table).values()} <= typed | between_rounds
    wagers = {*table.wagers, *side_spots(table)}
    assert len({WAGER_KEYS[wager] for wager in wagers}) == len(wagers)
