"""Even money is paid color for color, so that the camera can match the pay to the wager."""

from collections import Counter
from itertools import chain

from dealerpad.engine.chips import HALF_DOLLAR, PINK, STACK_HEIGHT, Stack, worth
from dealerpad.engine.mistakes import Mistake
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.faults import Lapse
from dealerpad.training.dealing.heaps import in_colors
from dealerpad.training.dealing.parts import Dues, Piece

_TALL = STACK_HEIGHT // 2


def off_color(dues: Dues, act: Act) -> Mistake | None:
    """Of a right amount in chips. A typed amount has no colors."""
    readings = [parts for parts, _ in dues.readings(act)] if act.verb is Verb.PAY and act.chips else []
    matches = [tuple(chain.from_iterable(part.chips for part in parts)) for parts in readings]
    if not matches or any(_may_pay(own, act.chips) for own in matches):
        return None
    lammer = ", and a lammer like the original wager" * any(part.piece is Piece.LAMMER for part in readings[0])
    words = f"The amount is right, but even money is paid color for color{lammer}: {in_colors(matches[0])}, not "
    return Mistake(Lapse.WRONG_COLORS, f"{words}{in_colors(act.chips)}.")


def _may_pay(own: Stack, chips: Stack) -> bool:
    # A dealer converts to higher chips where the match would stand over ten high, or would hand out pinks and half
    # dollars, of which the tray holds few. A stack that cannot show its own amount has no colors to match.
    is_converted = len(own) > _TALL or PINK in own or HALF_DOLLAR in own
    return Counter(chips) == Counter(own) or (is_converted and len(chips) < len(own)) or worth(own) != worth(chips)
