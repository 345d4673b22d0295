"""What the dealer holds or cuts down. It is measured in the view, so that leaning in leaves it as it is."""

from collections.abc import Sequence

from dealerpad.engine.chips import Stack
from dealerpad.engine.wagers import Wager
from dealerpad.layout.layout import LaidBet, Layout, Toke
from dealerpad.layout.plan import drawings
from dealerpad.layout.plan.box import Box, around
from dealerpad.layout.plan.pieces import Piece
from dealerpad.layout.plan.proportions import BILL_SHAPE, CARD_SHAPE, LAMMER_SHAPE, PITCH, piles_size, proved
from dealerpad.layout.spots import Area, Spot
from dealerpad.layout.touches import Carried

_MOST_CARDS, _MOST_LAMMERS, _MOST_BILLS, _PILES_ACROSS = 7, 7, 8, 8


def carried_pieces(carried: Carried, unit: float) -> list[Piece]:
    """In a row whose lower left corner is at 0, 0."""
    pieces, x = [], 0.0
    if carried.cards:
        width, height = 44 * unit, 44 * unit * CARD_SHAPE
        width, height = (height, width) if carried.sideways else (width, height)
        back = drawings.CARD(None, 90 * carried.sideways, False)
        pieces += [
            Piece(("card", at), Box(at * 4 * unit, -height, width, height), back)
            for at in range(min(carried.cards, _MOST_CARDS))
        ]
        x = pieces[-1].box.right + 4 * unit
    if carried.cut_card:
        height = 44 * unit * CARD_SHAPE
        pieces.append(Piece("cut card", Box(x, -height, 44 * unit, height), drawings.CUT_CARD(False)))
        x += 48 * unit
    if carried.bills:
        width, height = 72 * unit, 72 * unit * BILL_SHAPE
        pieces += [
            Piece(("bill", at), Box(x + at * 3 * unit, -height - at * 3 * unit, width, height), drawings.BILL(None))
            for at in range(min(carried.bills, _MOST_BILLS))
        ]
        x = pieces[-1].box.right + 4 * unit
    piles, chip = proved(carried.chips), 36 * unit
    for at, pile in enumerate(piles):
        row, column = divmod(at, _PILES_ACROSS)
        height = piles_size([pile])[1] * chip
        box = Box(x + column * PITCH * chip, -height - row * 1.4 * chip, chip, height)
        pieces.append(Piece(("pile", at), box, drawings.PILES((pile,))))
    x += min(len(piles), _PILES_ACROSS) * PITCH * chip
    height = chip * LAMMER_SHAPE
    return pieces + [
        Piece(("lammer", at), Box(x + at * 7 * unit, -height - at * 5 * unit, chip, height), drawings.LAMMER())
        for at in range(min(carried.lammers, _MOST_LAMMERS))
    ]


def stacks_at(layout: Layout, spot: Spot) -> list[tuple[str, Stack]]:
    """Each stack on a wager's spot or in a heap, with what it is."""
    if heap := layout.heap_at(spot):
        piles = enumerate(heap.piles)
        return [(f"Pile {at + 1}", pile.chips) for at, pile in piles if pile.chips and spot.card in (None, at)]
    seat = layout.seat(spot.seat) if spot.seat and spot.area in (Area.WAGER, Area.TOKE) else None
    if seat is None or spot.wager is None:
        return []
    if spot.wager is Wager.MAIN:
        bet = next((hand.bet for hand in seat.hands[(spot.hand or 1) - 1 :]), LaidBet())
    else:
        bet = seat.bets.get(spot.wager, LaidBet())
    staked = [("Double" if at else "Wager", stack) for at, stack in enumerate(bet.stacks)]
    toke = bet.toke or Toke(())
    named = [*staked, ("Pay", bet.paid), ("Toke", toke.chips), ("Its pay", toke.paid)]
    return [(name, stack) for name, stack in named if stack]


def cut_down_pieces(title: str, stacks: Sequence[tuple[str, Stack]], wager: Box, view: Box) -> list[Piece]:
    """On a mat in the dealer's corner on the wager's side, with the largest chips that fit. It shows no total.

    `wager` is where the stacks are seen, which the mat never hides.
    """
    width, height = max(view.width * 0.27, 280), max(view.height * 0.182, 96)
    top = view.height - height - 3
    on_right = (wager.middle[0] > view.width / 2) != (wager.bottom > top)
    room = Box(view.width - width - 12 if on_right else 12, top, width, height)
    chip, line = height * 0.56, height * 0.135
    while True:
        pieces = _spread(stacks, room.width - line, chip, line * 0.9)
        used = around(*(piece.box for piece in pieces))
        if used.bottom <= room.height - line * 2 or chip < 8:
            break
        chip *= 0.92
    width = min(room.width, max(used.right + line, room.width * 0.62))
    mat = Box(room.right - width if on_right else room.x, room.y, width, room.height)
    x, y = mat.middle[0] - used.right / 2, mat.y + (mat.height + line * 1.2 - used.bottom) / 2
    moved = (piece._replace(box=piece.box._replace(x=piece.box.x + x, y=piece.box.y + y)) for piece in pieces)
    return [Piece("mat", mat, drawings.MAT(title, line)), *moved]


def _spread(stacks: Sequence[tuple[str, Stack]], width: float, chip: float, line: float) -> list[Piece]:
    """Piles run on in rows. Where there are several stacks, each is named under its first pile."""
    pieces: list[Piece] = []
    tall = max(piles_size(proved(stack))[1] for _, stack in stacks) * chip
    x, foot, named = 0.0, tall, len(stacks) > 1
    for name, stack in stacks:
        for at, pile in enumerate(proved(stack)):
            if x and x + chip > width:
                x, foot = 0, foot + tall + chip * 0.1 + line * named
            height = piles_size([pile])[1] * chip
            pieces.append(Piece(len(pieces), Box(x, foot - height, chip, height), drawings.PILES((pile,))))
            if named and not at:
                pieces.append(Piece(len(pieces), Box(x, foot + 2, chip, line), drawings.PRINT(name)))
            x += chip * 1.08
        x += chip * 0.45
    return pieces
