"""One wager's answer: the engine settles each round that fits, and the amount stands only if they all agree."""

from collections.abc import Hashable, Sequence
from dataclasses import replace

from dealerpad.engine.disputes import order_words, verdict
from dealerpad.engine.meters import METER_QUESTION, waits_for_meter, without_meter
from dealerpad.engine.money import ZERO, Money, dollars, whole_cents
from dealerpad.engine.pays import EVEN_MONEY, Dollars, Odds
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.rounds import Round
from dealerpad.engine.settle import settle_unchecked, wager_lines
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.fits.case import Case, Fits
from dealerpad.floor.calls.questions import Fit, best_question, event_words
from dealerpad.floor.calls.reasons import as_said
from dealerpad.floor.calls.reply import Answer, Choice, Possible, Question, Wanted
from dealerpad.floor.calls.wording import wager_name

_USUAL_STAKES = tuple(map(Money, (1, 5, 10, 15, 25, 50, 100)))
_MOST_NAMED = 3  # facts beside one amount


def answer_of(case: Case, found: Fits, is_unread: bool) -> Answer:
    """`is_unread` is for a sensor whose meter was not given."""
    rounds = [_insured(round) for round in found.rounds] if case.asked.even_money else found.rounds
    settled: dict[Hashable, tuple[Line, ...]] = {}
    fits = []
    for round in rounds:
        seat = round.seats[0]
        plain = [line for wager in seat.bets for line in wager_lines(round, seat, wager)]
        key = tuple([(line.net, line.pay) for line in plain])
        if key not in settled:  # rounding and the maximum treat equal pays alike
            own = (line for line in settle_unchecked(round).lines if line.wager in seat.bets)
            settled[key] = tuple(without_meter(line) if is_unread else line for line in own)
        lines = tuple(line._replace(net=full.net) for line, full in zip(plain, settled[key], strict=True))
        fits.append(Fit(round, lines, _net(lines) if lines[0].net is not None else lines[0].pay))
    groups: dict[Hashable, list[Fit]] = {}
    for fit in sorted(fits, key=lambda fit: _size(fit.lines)):
        groups.setdefault(fit.pays, []).append(fit)
    outcomes = {pays: _possible(case, group, is_unread) for pays, group in groups.items()}
    answer = Answer(
        case.seat.number, case.wager, wager_name(case.table, case.wager), case.asked.stake, tuple(outcomes.values())
    )
    if len(outcomes) == 1:
        return answer._replace(question=last_question(case, answer))
    text, parts = best_question(case, fits, found.traits)
    if parts and all(len(pays) == 1 for pays in parts.values()):
        whens = {pays: _either([fact.when for fact in parts if parts[fact] == [pays]]) for pays in outcomes}
        outcomes = {pays: each._replace(when=whens[pays]) for pays, each in outcomes.items()}
    choices = tuple(
        Choice(fact.label, fact.words, outcomes[pays[0]].verdict if len(pays) == 1 else "")
        for fact, pays in parts.items()
    )
    return answer._replace(outcomes=tuple(outcomes.values()), question=Question(text, choices))


def _insured(round: Round) -> Round:
    """Even money is full insurance."""
    seat = round.seats[0]
    return round.with_seat(replace(seat, bets={**seat.bets, Wager.INSURANCE: whole_cents(seat.bets[Wager.MAIN] / 2)}))


def _net(lines: Sequence[Line]) -> Money:
    return sum((line.net or ZERO for line in lines), ZERO)


def _size(lines: Sequence[Line]) -> tuple[bool, Money]:
    """A share of a meter that was not read comes after every amount."""
    pay = lines[0].pay
    return (True, getattr(pay, "share", ZERO)) if lines[0].net is None else (False, _net(lines))


def _either(words: list[str]) -> str:
    *others, last = list(dict.fromkeys(words))
    if len(others) >= _MOST_NAMED + 3:
        return f"{', '.join(others[:_MOST_NAMED])} and others"
    return f"{', '.join(others)} or {last}" if others else last


def _possible(case: Case, group: list[Fit], is_unread: bool) -> Possible:
    round = group[0].round
    lines = tuple(as_said(line, case) for line in settle_unchecked(round).lines if line.wager in round.seats[0].bets)
    lines = tuple(without_meter(line) if is_unread else line for line in lines)
    tellings = {tuple([(line.event, line.net, line.stake) for line in fit.lines]) for fit in group}
    if len(tellings) > 1:
        lines = (_summed(lines, case, group),)
    whens = [event_words(fit.lines) for fit in group]
    when = _either(whens) if len(group[0].lines) == 1 else whens[0] + " (or the like)" * (len(set(whens)) > 1)
    if waits_for_meter(lines[0]):
        return Possible(None, verdict(lines[0]), when, lines, round)
    if case.asked.stake is None:
        return Possible(None, _at_any_stake(lines, case.stake), when, lines, round)
    return Possible(_net(lines), verdict_of(lines), when, lines, round)


def verdict_of(lines: Sequence[Line]) -> str:
    return (
        verdict(lines[0]) if len(lines) == 1 else order_words(_net(lines), Wager.MAIN) if _net(lines) else "Breaks even"
    )


def _summed(lines: tuple[Line, ...], case: Case, group: list[Fit]) -> Line:
    """For rounds that come to one amount in different ways, so that no one way's reason is given as the reason."""
    net, first = _net(lines), lines[0]
    whys = list(dict.fromkeys(as_said(fit.lines[0], case).reason.partition(". ")[0].removesuffix(".") for fit in group))
    is_alike = len(lines) == 1 and len({fit.lines[0].stake for fit in group}) == 1
    outcome = first.outcome if is_alike else Outcome.WIN if net > 0 else Outcome.LOSE if net else Outcome.PUSH
    result = f"the player {'wins' if net > 0 else 'loses'} {dollars(abs(net))}" if net else "no money moves"
    why = whys[0] if len(whys) == 1 and len(lines) == 1 else "What was left unsaid cannot change it"
    rest = first.reason.partition(". ")[2] if is_alike and first.net is not None else f"Either way, {result}."
    if first.net is None:
        return first._replace(event=None, reason=f"{why}: it pays {first.pay} of the meter. {METER_QUESTION}")
    return first._replace(
        outcome=outcome,
        net=net,
        reason=f"{why}. {rest}",
        stake=first.stake if is_alike else case.stake,
        event=first.event if len({fit.lines[0].event for fit in group}) == 1 and len(lines) == 1 else None,
        pay=first.pay if is_alike else None,
        rulings=tuple(each for each in first.rulings if all(each in fit.lines[0].rulings for fit in group)),
        lammers=0,
    )


def _at_any_stake(lines: Sequence[Line], stake: Money) -> str:
    net, pay = _net(lines), lines[0].pay
    if len(lines) == 1 and isinstance(pay, Dollars):
        return f"Pays {pay}"
    if net > 0 and len(lines) == 1 and isinstance(pay, Odds) and pay.on(stake) == net:
        return "Pays even money" if pay == EVEN_MONEY else f"Pays {pay}"
    times = f"{(abs(net) / stake).normalize():f}"
    if net > 0:
        return "Pays even money" if net == stake else f"Pays {times} × the wager"
    return "Push" if not net else {"1": "Loses", "0.5": "Loses half"}.get(times, f"Loses {times} × the wager")


def last_question(case: Case, answer: Answer) -> Question | None:
    """When the cards are settled, and only a figure is missing."""
    if answer.only and waits_for_meter(answer.only.lines[0]):
        return Question(METER_QUESTION, wants=Wanted.METER)
    return stake_question(case, answer.name) if answer.stake is None else None


def stake_question(case: Case, name: str) -> Question:
    least, most = case.table.limits_for(case.wager if case.wager is not Wager.ODDS else Wager.ANTE)
    stakes = [each for each in _USUAL_STAKES if (least or 2) <= each <= (most or each)]
    choices = tuple(Choice(dollars(each), f"{name} {dollars(each)}") for each in stakes)
    return Question("How much is the wager?", choices, Wanted.STAKE)
