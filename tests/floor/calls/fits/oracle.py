"""Holds an answer to every round that its call could have been about, each settled by the engine."""

from dealerpad.engine.money import Money
from dealerpad.engine.rounds import Hand, Round, Seat
from dealerpad.engine.settle import wager_lines
from dealerpad.floor.calls.ask import reply_to

STAKE = Money(10)


def net(table, wager, player=(), dealer=(), play=()):
    sensor = table.sensors.get(wager)
    seat = Seat(1, {wager: sensor.wager if sensor else STAKE}, Hand(tuple(player)), play=tuple(play))
    return wager_lines(Round(table, tuple(dealer), (seat,)), seat, wager)[0].net


def answer(table, wager, words):
    """The table's own meters count as read."""
    bet = wager.label if wager in table.sensors else f"{wager.label} ${STAKE}"
    (found,) = (each for each in reply_to(table, f"{bet}; {words}", ()).answers if each.wager is wager)
    return found


def listed(table, wager, words):
    """Once each of its choices is shown to give the verdict that it promises."""
    found = answer(table, wager, words)
    for choice in found.question.choices if found.question else ():
        assert choice.verdict in ("", answer(table, wager, f"{words}; {choice.words}").verdict), (words, choice)
    return {each.net for each in found.outcomes}
