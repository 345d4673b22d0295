"""Which jackpot each figure on the sign belongs to."""

from dealerpad.engine.money import Money
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.floor.calls.facts import SaidSeat
from dealerpad.floor.calls.language.tokens import Token, WordError


def meters_of(tokens: list[Token], seats: list[SaidSeat]) -> tuple[tuple[Wager, Money], ...]:
    sensors = list(dict.fromkeys(each.wager for seat in seats for each in seat.wagers if each.wager in SENSORS))
    readings = [token for token in tokens if token.kind == "reading"] if sensors else []
    found: dict[Wager, Money] = {}
    for reading in readings:
        sensor = sensors[0] if len(sensors) == 1 else _named_before(reading, tokens, sensors, len(readings))
        if found.setdefault(sensor, reading.value) != reading.value:
            raise WordError("One jackpot has two figures for its meter.", reading)
    return tuple(found.items())


def _named_before(reading: Token, tokens: list[Token], sensors: list[Wager], readings: int) -> Wager:
    """A lone figure that comes after both jackpots have been listed could be either's."""
    earlier = (token for token in tokens if token.start < reading.start and token.kind == "wager")
    names: list[Wager] = [token.value for token in earlier if token.value in sensors]
    if not names or (readings == 1 and reading.is_apart and len(names) == len(set(names)) == 2):
        raise WordError("Which jackpot's meter is that? Say each figure just after its jackpot.", reading)
    return names[-1]
