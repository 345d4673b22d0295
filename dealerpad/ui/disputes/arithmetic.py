"""The sum behind an amount, as the calculator and the printed report show it."""

from dealerpad.engine.chips import cut
from dealerpad.engine.pays import EVEN_MONEY, Odds, Percent
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.wagers import SENSORS
from dealerpad.training.arithmetic import working


def arithmetic(line: Line) -> str:
    """The working, unless it would only say the reason over again."""
    if line.outcome in (Outcome.LOSE, Outcome.PUSH):
        return working(line) if line.wager in SENSORS else ""
    if line.outcome is Outcome.WIN and isinstance(line.pay, Odds):
        in_one_step = line.pay == EVEN_MONEY or len(cut(line.stake).piles) < 2
        if in_one_step and (line.lammers or line.pay.on(line.stake) == line.paid):
            return ""
    return "" if isinstance(line.pay, Percent) else working(line)
