"""What is said back must read as the same call, since the window puts it on the line."""

from dataclasses import replace
from itertools import islice
from random import Random

import pytest

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.money import Money
from dealerpad.engine.rounds import Ending, Hand
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.ask import ask
from dealerpad.floor.calls.facts import Call
from dealerpad.floor.calls.language.reader import readings
from dealerpad.floor.calls.reply import TwoReadingsError
from dealerpad.floor.calls.rounds import call_of, round_of
from dealerpad.floor.calls.wording import in_words
from dealerpad.training.dealing.run import rounds
from tests.floor.calls.spoken import TABLES, amounts, built_in, every_call


def replies(table, call):
    try:
        return [ask(table, call)]
    except TwoReadingsError as error:
        return error.readings
    except DealerPadError:
        return []


def place(answer):
    return answer.seat, answer.wager, answer.is_toke


def verdicts(reply):
    return {place(each): [outcome.verdict for outcome in each.outcomes] for each in reply.answers}


def heard_again(table, words, look):
    try:
        return look(ask(table, words))
    except DealerPadError as error:
        return str(error)


@pytest.mark.parametrize("name", TABLES)
def test_what_was_understood_gets_the_same_amounts(name):
    table = built_in(name)
    every = [reply for each, call in every_call() if each == name for reply in replies(table, call)]
    again = [(reply, heard_again(table, reply.understood, verdicts)) for reply in every]
    assert every
    assert [(reply.understood, heard) for reply, heard in again if heard != verdicts(reply)] == []


@pytest.mark.parametrize("name", TABLES)
def test_a_choice_added_to_the_call_gives_the_verdict_that_it_showed(name):
    table, tried, faults = built_in(name), 0, []
    for call in (call for each, call in every_call() if each == name):
        for reply in (found := replies(table, call)):
            line = call if len(found) == 1 else reply.understood
            for answer in (each for each in reply.answers if each.question):
                for choice in answer.question.choices:
                    heard = heard_again(table, f"{line}, {choice.words}", verdicts)
                    own = None if isinstance(heard, str) else heard.get(place(answer))
                    tried += 1
                    if own is None or (choice.verdict and own != [choice.verdict]):
                        faults.append((line, choice.words, choice.verdict, heard))
    assert tried
    assert faults == []


def cut_short(hand, rng):
    kept = rng.randint(0, len(hand.cards))
    return Hand(hand.cards[:kept], tuple(each for each in hand.doubles if each.after <= kept))


def for_less(hand):
    return replace(hand, doubles=tuple(each._replace(amount=Money("2.50")) for each in hand.doubles))


def unfinished(round, rng):
    """As it stands part of the way through being clicked in."""
    seats = []
    for seat in round.seats:
        if seat.split:
            split = [cut_short(hand, rng) for hand in seat.split]
            split = [each if each.cards else Hand(hand.cards[:1]) for each, hand in zip(split, seat.split, strict=True)]
            seats.append(replace(seat, split=tuple(split)))
        else:
            hand = cut_short(seat.hand, rng)
            seats.append(replace(seat, hand=hand, play=tuple(card for card in seat.play if card in hand.cards)))
    is_insured = any(Wager.INSURANCE in seat.bets for seat in seats)  # which says that an ace is up
    return replace(round, dealer=round.dealer[: rng.randint(is_insured, 2)], seats=tuple(seats))


def dealt(name):
    rng = Random(name)
    for round in (*islice(rounds(built_in(name), 1), 150), *islice(rounds(built_in(name), 2, players=1), 250)):
        yield round
        yield unfinished(round, rng)
        if any(hand.doubles for seat in round.seats for hand in seat.hands):
            seats = (replace(s, hand=for_less(s.hand), split=tuple(map(for_less, s.split))) for s in round.seats)
            yield replace(round, seats=tuple(seats))


@pytest.mark.parametrize("name", TABLES)
def test_a_round_in_words_reads_as_that_round_and_no_other(name):
    faults = []
    for round in dealt(name):
        words = in_words(call_of(round), round.table)
        found = [round_of(each, round.table) for each in readings(round.table, words) if isinstance(each, Call)]
        if not found or any(each is None or (each.dealer, each.seats) != (round.dealer, round.seats) for each in found):
            faults.append(words)
    assert sorted(faults, key=len) == []


def test_the_dealt_rounds_have_every_move():
    seats = [seat for round in dealt("players-edge-21") for seat in round.seats]
    assert {len(seat.split) for seat in seats} >= {0, 2, 3}
    assert {hand.ending for seat in seats for hand in seat.hands} == {None, *Ending}


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ("K-Q ladies $10", "Player K-Q, suits not given. Lucky Ladies $10."),
        ("twenty against nineteen, twenty-five dollars", "Player 20. Dealer 19. Main $25."),
        ("suited 20 $5", "Player suited 20. Lucky Ladies $5."),
        ("doubled on 11 and made 20 v 6, $10", "Player 11, double to 20. Dealer 6 up. Main $10."),
        ("hit 16 and busted $10", "Player 16, hit, busts. Main $10."),
        ("split 8s 19 and 17 $10", "Player split 8-8, 2 hands. Hand 1: 19. Hand 2: 17. Main $10."),
    ],
)
def test_it_reads_as_a_supervisor_would_say_it(call, words):
    assert ask(built_in("lucky-ladies"), call).understood == words


@pytest.mark.parametrize("joint", [" ", ", "])
@pytest.mark.parametrize(
    ("name", "buttons", "expected"),
    [
        ("lucky-ladies", "K♥|Q♥|Lucky Ladies $5", [45]),
        ("lucky-ladies", "Lucky Ladies $5|K|10", [[20, 45]]),
        ("lucky-ladies", "Lucky Ladies $5|10|10", [[20, 95]]),
        ("lucky-ladies", "Lucky Ladies $5|A|9", [[20, 45]]),
        ("lucky-ladies", "Lucky Ladies $5|Suited 20", [45]),
        ("lucky-ladies", "Main $10|player 20|dealer 19", [10]),
        ("lucky-ladies", "Main $10|A|K|dealer|10|9", [15]),
        ("lucky-ladies", "Main $10|2|2♠|hit|A|hit|5|dealer|A|8", [10]),
        ("lucky-ladies", "Main $10|2|8♠|hit|K|dealer|10|9", [10]),
        ("lucky-ladies", "Main $10|10|6|dealer|10|player|hit|5|dealer|K", [10]),
        ("lucky-ladies", "Main $10|10|6|hit|dealer 19|player 20", [10]),
        ("lucky-ladies", "Main $10|5|6|dealer|6|player|double|9|dealer|10|10", [20]),
        ("lucky-ladies", "Main $10|5|6|dealer|6|double|9|dealer|10|10", [20]),
        ("lucky-ladies", "Main $10|player 11|double|player 20|dealer 19", [20]),
        ("lucky-ladies", "Main $10|player 20|dealer|6|dealer 19", [10]),
        ("lucky-ladies", "Main $10|8|8|split|3|double|K|next hand|10|dealer 19", [10]),
        ("lucky-ladies", "Main $10|8♠|8♦|split|3♣|hit|9♦|next hand|K♥|dealer|K♣|7♣", [20]),
        ("lucky-ladies", "Main $10|8|8|split|2|9|next hand|4|5|3|dealer 18", [20]),
        ("lucky-ladies", "Main $10|8|8|split|player 20|next hand|player 18|dealer 19", [0]),
        ("lucky-ladies", "Main $10|8|8|split|8|split|K|next hand|A|next hand|10|dealer 17", [30]),
        ("lucky-ladies", "Main $10|K|Q|split|10|next hand|9|dealer 19", [10]),
        ("lucky-ladies", "Main $10|A|A|split|K|next hand|9|dealer 20", [10]),
        ("lucky-ladies", "Main $10|K|Q|seat 3|Main $25|10|8|dealer 19", [10, -25]),
        ("lucky-ladies", "seat 2|Main $10|K|Q|seat 3|10|8|Main $25|dealer|10|9", [10, -25]),
        ("lucky-ladies", "Player 10♥ 6♣. Dealer 6♠ up. Main $10.|hit|4♦|dealer 19", [10]),
        ("lucky-ladies", "Player K♥ Q♦.|seat 3|9|9|Main $5|dealer 19", [None, -5]),
        ("lucky-ladies", "Main $10|8|8|split|8|hit|K|next hand|9|dealer 17", [-10]),
        ("lucky-ladies", "21+3 $5|7|8|dealer|9", [[50, 150]]),
        ("lucky-ladies", "21+3 $5|Straight Flush", [150]),
        ("players-edge-21", "Main $10|2|3|4|5|7", [15]),
        ("daredevil-poker", "Ante $10|A♥|A♦|9♣|7♣|5♦|3♠|2♠|played|A♥|A♦|dealer|K♠|K♣|9♠|7♦|5♥|3♥|2♦", [30]),
        ("daredevil-poker", "Ante $10|played|A|A|dealer|K|K|9|7|5", [30]),
        ("daredevil-poker", "Odds $10|Full House", [50]),
    ],
)
def test_buttons_pressed_in_playing_order_read_rightly(name, buttons, expected, joint):
    assert amounts(ask(built_in(name), buttons.replace("|", joint))) == expected
