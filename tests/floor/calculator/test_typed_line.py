import random
from contextlib import suppress
from dataclasses import replace
from itertools import islice

import pytest

from dealerpad.engine.cards import DECK
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.games import GAMES
from dealerpad.files.disputes import read_dispute, write_dispute
from dealerpad.files.hand_notation import write_cards, write_hand
from dealerpad.floor.calculator import bet_edits, card_edits, felt_clicks
from dealerpad.floor.calculator.answer import answer_for
from dealerpad.floor.calculator.draft import empty_draft, prompt
from dealerpad.floor.calculator.typed_line import read_typed
from dealerpad.layout.from_round import lay_out
from dealerpad.layout.spots import Area, Spot

WORDS = ["/", "*", "hit", "stand", "surrender", "rescue", "dealer", "player", "play", "$5", "25", "ins", "8s", "8d"]


@pytest.mark.parametrize("text", ["10h Ks", "Th,Ks", "10♥ K♠", "10♥\ufe0f K♠\ufe0f", "THKS", " 10H\u00a0ks "])
def test_pasted_cards_read_as_they_do_in_a_file(library, text):
    typed = read_typed(empty_draft(library.table("ride-free-wa")), text)
    assert (write_cards(typed.steps[-1].seat.cards), typed.rest) == ("Th Ks", "")


@pytest.mark.parametrize(("text", "amount"), [("$1,250.00 ", 1250), ("025 ", 25), ("1 ", 1), ("100 ", 100)])
def test_amounts_read_as_they_do_in_a_file(library, text, amount):
    assert read_typed(empty_draft(library.table("ride-free-wa")), text).steps[-1].seat.bets == {"main": amount}


def test_a_sensor_of_five_dollars_would_pay_five_times_its_row(library):
    table = library.table("ride-free-wa")
    table = replace(table, jackpots=(table.jackpots[0], table.jackpots[1]._replace(wager=5)))
    rows = answer_for(read_typed(empty_draft(table), "qh qh 6s").steps[-1]).rows
    assert rows[-1].verdict == "Would pay $1,250"


@pytest.mark.parametrize("game", [key for key in GAMES if key != "daredevil-poker"])
def test_every_dealt_hand_can_be_typed_as_a_file_spells_it(library, game):
    from dealerpad.training.dealing.run import rounds

    table = library.table(game)
    for round in islice(rounds(table, 3, 3), 60):
        for seat in (each for each in round.seats if not each.split):
            draft = empty_draft(table)
            for at, word in enumerate(write_hand(seat.hand).replace("double $", "double\t$").split(" ")):
                drawn = at > 1 and word[0] not in "dsr" and not draft.seat.hand.awaits_double_card
                draft = read_typed(draft, f"{'hit ' * drawn}{word} ").steps[-1]
            assert draft.seat.hand == seat.hand


def _any_edit(draft, rng):
    areas = [Area.HAND, Area.PLAY, Area.DONT_PLAY] if draft.table.game.is_poker else [Area.HAND]
    card = rng.randrange(len(draft.seat.cards)) if draft.seat.cards and not draft.seat.split else None
    edits = [
        *[lambda: card_edits.add_card(draft, rng.choice(DECK))] * 3,
        *[lambda: (draft, *read_typed(draft, f"{rng.choice(WORDS)} ").steps)[-1]] * 6,
        lambda: card_edits.take_back(draft),
        lambda: card_edits.move_on(draft),
        lambda: card_edits.step_card(draft, rng.choice((-1, 1))),
        lambda: card_edits.step_place(draft, 1),
        lambda: card_edits.burn_extra_cards(draft),
        lambda: bet_edits.go_to_seat(draft, rng.choice((1, 1, 2))),
        lambda: felt_clicks.clicked(draft, Spot(rng.choice(areas), draft.seat_number, hand=1, card=card)),
    ]
    with suppress(DealerPadError):
        return rng.choice(edits)()
    return draft


@pytest.mark.parametrize("game", GAMES)
def test_any_run_of_edits_leaves_a_draft_that_can_be_shown_and_kept(library, game):
    rng = random.Random(game)
    for _ in range(25):
        draft = empty_draft(library.table(game))
        for _ in range(50):
            draft = _any_edit(draft, rng)
            answer = answer_for(draft)
            assert prompt(draft) and felt_clicks.lit_spots(draft, answer, None)
            assert lay_out(draft.round, answer.settlement).table is draft.table
        assert read_dispute(write_dispute(draft.dispute), library) == draft.dispute
