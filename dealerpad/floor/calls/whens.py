"""The words beside a possible amount: the fact that gives it."""

from collections import Counter
from collections.abc import Iterable, Sequence

from dealerpad.engine.events.seven_cards import ANTE_EVENTS
from dealerpad.engine.results import Decider, Line, Outcome

_MOST_LISTED, _LISTED_OF_MORE = 6, 3
_COUNTS = ("one", "two", "three")
_DECIDED_BY: dict[str | None, str] = {
    Decider.BLACKJACK: "a blackjack",
    Decider.HIGHER: "the higher hand",
    Decider.LOWER: "the lower hand",
    Decider.TIE: "a tie",
    Decider.BUST: "a bust",
    Decider.DEALER_BUSTS: "a dealer bust",
    Decider.DEALER_22: "dealer 22",
    Decider.DEALER_BLACKJACK: "a dealer blackjack",
    Decider.SUITED_DEALER_BLACKJACK: "a suited dealer blackjack",
    Decider.BOTH_BLACKJACKS: "two blackjacks",
    Decider.TWENTY_ONE: "a plain 21",
    Decider.NO_QUALIFIER: "no qualifier",
    **{event: f"a win with {event.lower()}" for event in ANTE_EVENTS},
}


def event_words(lines: Sequence[Line]) -> str:
    """Of one wager's lines."""
    line = lines[0]
    if len(lines) > 1 and lines[1].hand:
        return _split_words(lines)
    if line.event is None:
        return "a dealer blackjack" if line.outcome is Outcome.PUSH else "no paying hand"
    return _DECIDED_BY.get(line.event, line.event)


def _split_words(lines: Sequence[Line]) -> str:
    """In no order, since the search keeps only one: "one won and one lost"."""
    counts = Counter(
        map(_result, sorted(lines, key=lambda line: (line.outcome is Outcome.LOSE and not line.net, -(line.net or 0))))
    )
    if len(counts) == 1:
        return f"{'both' if len(lines) == 2 else 'all'} {next(iter(counts))}"
    *others, last = (f"{_COUNTS[count - 1]} {result}" for result, count in counts.items())
    return f"{', '.join(others)} and {last}"


def _result(line: Line) -> str:
    if line.outcome is Outcome.WIN:
        return f"won at {line.pay}" if line.paytable else "won"
    if line.outcome is Outcome.PUSH:
        return "pushed"
    return "lost" if line.net else "lost only a lammer"


def either(facts: Iterable[str]) -> str:
    """Those that differ in one word are said once: "dealer 17, 18 or 19"."""
    every = list(dict.fromkeys(facts))
    if len(every) > 1 and (factored := _factored([fact.split() for fact in every])):
        return factored
    if len(every) > _MOST_LISTED:
        return f"{', '.join(every[:_LISTED_OF_MORE])} and others"
    return ", or ".join(every) if any(" and " in fact for fact in every) else _listed(every)


def _factored(facts: list[list[str]]) -> str:
    if len({len(fact) for fact in facts}) > 1:
        return ""
    columns = [list(dict.fromkeys(column)) for column in zip(*facts, strict=True)]
    return " ".join(map(_listed, columns)) if sum(len(column) > 1 for column in columns) == 1 else ""


def _listed(words: list[str]) -> str:
    return f"{', '.join(words[:-1])} or {words[-1]}" if len(words) > 1 else words[0]
