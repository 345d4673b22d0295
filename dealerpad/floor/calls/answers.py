"""One wager's answer: the engine settles each round that fits, and the amount stands only if they all agree."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

from dealerpad.engine.disputes import order_words, verdict
from dealerpad.engine.meters import waits_for_meter, without_meter
from dealerpad.engine.money import ZERO, Money, whole_cents
from dealerpad.engine.pays import EVEN_MONEY, Dollars, Odds, Percent
from dealerpad.engine.results import Line
from dealerpad.engine.rounds import Round
from dealerpad.engine.settle import settle_unchecked, wager_lines
from dealerpad.engine.settling.tokes import toke_lines
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.fits.case import Case, Fits
from dealerpad.floor.calls.questions import Fit, best_question
from dealerpad.floor.calls.reasons import as_said, net_of
from dealerpad.floor.calls.reply import Answer, Choice, Possible, Question
from dealerpad.floor.calls.whens import either, event_words
from dealerpad.floor.calls.wording import wager_name


def unanswered(case: Case, question: Question | None = None) -> Answer:
    name = "Toke on " * case.is_toke + wager_name(case.table, case.wager)
    return Answer(case.seat.number, case.wager, name, case.asked.stake, (), question, case.is_toke)


def answer_of(case: Case, found: Fits, is_unread: bool) -> Answer:
    """`is_unread` is for a sensor whose meter was not given."""
    fits = sorted(_settled(case, found, is_unread), key=lambda fit: _size(fit.final))
    groups: dict[Hashable, list[Fit]] = {}
    for fit in fits:
        groups.setdefault(fit.pays, []).append(fit)
    outcomes = {pays: _possible(case, group, len(groups) == 1) for pays, group in groups.items()}
    if len(outcomes) < 2:
        return unanswered(case)._replace(outcomes=tuple(outcomes.values()))
    text, parts = best_question(case, fits, found.traits)
    if parts and all(len(pays) == 1 for pays in parts.values()):
        for pays, each in outcomes.items():
            outcomes[pays] = each._replace(when=either(fact.when for fact in parts if parts[fact] == [pays]))
    choices = tuple(
        Choice(fact.label, fact.words, outcomes[pays[0]].verdict if len(pays) == 1 else "")
        for fact, pays in parts.items()
    )
    return unanswered(case, Question(text, choices))._replace(outcomes=tuple(outcomes.values()))


def _settled(case: Case, found: Fits, is_unread: bool) -> Iterator[Fit]:
    """Rounding and the maximum treat equal pays alike, so only the first round of each is settled in full."""
    in_full: dict[Hashable, tuple[Line, ...]] = {}
    for round in map(_insured, found.rounds) if case.asked.even_money else found.rounds:
        placed = case.as_placed(round)
        seat = placed.seats[0]
        plain = [line for wager in seat.bets for line in wager_lines(placed, seat, wager)]
        plain += toke_lines(placed, seat, wager_lines) if case.is_toke else []
        key = tuple([(line.net, line.pay) for line in plain])
        if key not in in_full:
            own = (line for line in settle_unchecked(placed).lines_and_tokes if line.toke or line.wager in seat.bets)
            in_full[key] = tuple(without_meter(line) if is_unread else line for line in own)
        final = in_full[key]
        yield Fit(round, plain, final, net_of(final) if final[0].net is not None else final[0].pay)


def _insured(round: Round) -> Round:
    """Even money is full insurance."""
    seat = round.seats[0]
    return round.with_seat(replace(seat, bets={**seat.bets, Wager.INSURANCE: whole_cents(seat.bets[Wager.MAIN] / 2)}))


def _size(lines: Sequence[Line]) -> tuple[bool, Money]:
    """A share of a meter that was not read comes after every amount."""
    if lines[0].net is not None:
        return False, net_of(lines)
    return True, lines[0].pay.share if isinstance(lines[0].pay, Percent) else ZERO


def _possible(case: Case, group: list[Fit], is_certain: bool) -> Possible:
    """The first of a group is always one that was settled in full."""
    first = group[0]
    lines = as_said(case, first.final, [fit.lines for fit in group], is_certain)
    when = either(event_words(fit.lines) for fit in group)
    if waits_for_meter(lines[0]):
        return Possible(None, verdict(lines[0]), when, lines, first.round)
    if case.asked.stake is None:
        return Possible(None, _at_any_stake(first.final, case.stake), when, lines, first.round)
    return Possible(
        net_of(lines), verdict_of(lines if len(first.final) == 1 else first.final), when, lines, first.round
    )


def decided(lines: Sequence[Line], round: Round | None = None) -> Possible:
    """For lines that rest on nothing supposed."""
    net = None if lines[0].net is None else net_of(lines)
    return Possible(net, verdict_of(lines), event_words(lines), tuple(lines), round)


def verdict_of(lines: Sequence[Line]) -> str:
    if len(lines) == 1:
        return verdict(lines[0])
    if lines[0].is_dead:
        return verdict(lines[0]._replace(stake=sum((line.stake for line in lines), ZERO)))
    return order_words(net_of(lines), Wager.MAIN) if net_of(lines) else "Breaks even"


def _at_any_stake(lines: Sequence[Line], stake: Money) -> str:
    net, pay = net_of(lines), lines[0].pay if len(lines) == 1 else None
    if isinstance(pay, Dollars) or (isinstance(pay, Odds) and pay != EVEN_MONEY and pay.on(stake) == net):
        return f"Pays {pay}"
    if not net:
        return "Breaks even" if len(lines) > 1 else "Push"
    times = f"{(abs(net) / stake).normalize():f}"
    if net > 0:
        return "Pays even money" if net == stake else f"Pays {times} × the wager"
    return {"1": "Loses", "0.5": "Loses half"}.get(times, f"Loses {times} × the wager")
