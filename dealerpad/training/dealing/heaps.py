"""Chips that are no wager: sorted by color, proved, and put into words."""

from collections import Counter

from dealerpad.engine.chips import STACK_HEIGHT, Chip, Stack, worth
from dealerpad.engine.money import dollars
from dealerpad.engine.plurals import counted
from dealerpad.layout.layout import Heap, Layout, Pile
from dealerpad.layout.spots import Area, Spot

INCOMING, OUTGOING = Spot(Area.INCOMING), Spot(Area.OUTGOING)
PILES_OF = {4: "fours", 5: "fives"}
_SEEN_AT_A_GLANCE = 4  # so few chips are only spread


def _colors(chips: Stack) -> list[tuple[Chip, int]]:
    return sorted(Counter(chips).items(), reverse=True)


def by_color(chips: Stack) -> tuple[Pile, ...]:
    return tuple(Pile((chip,) * count) for chip, count in _colors(chips))


def to_prove(chips: Stack) -> tuple[Pile, ...]:
    return tuple(pile._replace(is_proved=len(pile.chips) <= _SEEN_AT_A_GLANCE) for pile in by_color(chips))


def prove(spot: Spot, layout: Layout) -> Layout:
    def proved(heap: Heap) -> Heap:
        piles = (pile._replace(is_proved=True) if at == spot.card else pile for at, pile in enumerate(heap.piles))
        return heap._replace(piles=tuple(piles))

    if spot.area is Area.INCOMING:
        return layout._replace(incoming=proved(layout.incoming))
    return layout._replace(outgoing=proved(layout.outgoing))


def next_to_prove(layout: Layout) -> Chip | None:
    """The highest color first. A fill is counted as it stands."""
    piles = () if layout.slip else (*layout.incoming.piles, *layout.outgoing.piles)
    return next((pile.chips[0] for pile in piles if not pile.is_proved), None)


def in_colors(chips: Stack) -> str:
    """4 green and 20 red."""
    return " and ".join(f"{count} {chip.color}" for chip, count in _colors(chips))


def worked(chips: Stack) -> str:
    parts = (f"{count} {chip.color} ({dollars(chip.value * count)})" for chip, count in _colors(chips))
    return f"{' + '.join(parts)} = {dollars(worth(chips))}"


def in_stacks(chips: Stack) -> str:
    """The working for many chips of one color."""
    (stacks, odd), value = divmod(len(chips), STACK_HEIGHT), chips[0].value
    parts = [f"{counted(stacks, 'stack')} of {dollars(value * STACK_HEIGHT)}"] * bool(stacks)
    parts += [f"{odd} × {dollars(value)}"] * bool(odd)
    return f"{' + '.join(parts)} = {dollars(worth(chips))}"


def asked_for(chips: Stack) -> str:
    """As a player asks, which leaves the total to the dealer."""
    *higher, (lowest, _) = _colors(chips)
    named = ", ".join(f"{dollars(chip.value * count)} in {chip.color}" for chip, count in higher)
    return f"{named}, the rest {lowest.color}" if higher else f"All {lowest.color}, please"
