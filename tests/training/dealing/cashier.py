"""The free dealer between rounds. It reads the felt and what is said, and never asks the session what is due."""

import re
from collections import Counter
from decimal import Decimal
from itertools import chain

from dealerpad.engine.chips import CHIPS, worth
from dealerpad.layout.layout import Signal
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.dealing.acts import Verb

COLORS = {chip.color: chip for chip in CHIPS}
WHOLE_DOLLARS = [chip for chip in CHIPS if chip.value % 1 == 0]


def change_money(dealer):
    while seat := next((s for s in dealer.session.layout().seats if s.offer or s.signal is Signal.CASH), None):
        if seat.signal:
            dealer.do(Verb.REFUSE, Spot(Area.SEAT, seat.number))
        else:
            exchange(dealer, seat)


def exchange(dealer, seat):
    bills, chips = seat.offer.bills, tuple(chain.from_iterable(pile.chips for pile in seat.offer.piles))
    amount, is_color_up = sum(bills) + worth(chips), "Color" in seat.says
    going_out = fewest(amount) if is_color_up else as_asked(seat.says, amount)
    if is_color_up:
        dealer.do(Verb.CALL_FLOOR)
    dealer.do(Verb.BRING_IN)
    deeds = [
        *proofs(chips),
        (Verb.CALL_AMOUNT, {"amount": amount}),
        (Verb.CUT_OUT, {"chips": going_out}),
        *proofs(going_out),
    ]
    if amount >= 100 and not is_color_up:
        deeds.insert(dealer.rng.randint(0, len(deeds)), (Verb.CALL_FLOOR, {}))
    for verb, more in deeds:
        dealer.do(verb, **more)
    dealer.do(Verb.PASS)
    dealer.do(Verb.PUT_AWAY, Spot(Area.DROP_BOX if bills else Area.TRAY))


def proofs(chips):
    tall = sorted((chip for chip, count in Counter(chips).items() if count > 4), reverse=True)
    return [(Verb.PROVE, {"piles_of": 4 if chip.value in (25, 500) else 5}) for chip in tall]


def fewest(amount):
    chips = []
    for chip in WHOLE_DOLLARS:
        count, amount = divmod(amount, chip.value)
        chips += [chip] * int(count)
    return tuple(chips)


def as_asked(says, amount):
    named = {COLORS[color]: Decimal(sum_) for sum_, color in re.findall(r"\$(\d+) in (\w+)", says)}
    named[COLORS[re.search(r"(?:rest|All) (\w+)", says)[1]]] = amount - sum(named.values())
    return tuple(chip for chip, sum_ in named.items() for _ in range(int(sum_ / chip.value)))
