"""A pay worked out as a dealer does it, and advice on the chips to pay it in."""

from collections import Counter

from dealerpad.engine.chips import STACK_HEIGHT, Stack, cut, worth
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.pays import EVEN_MONEY, Dollars, Odds, Percent
from dealerpad.engine.results import Line, Outcome
from dealerpad.engine.wagers import SENSORS, Wager

_SPARE_CHIPS = 3  # a pay may take this many more than the fewest before it is clumsy


def working(line: Line) -> str:
    """$35 at 3 to 2: $25 pays $37.50, $10 pays $15. Together $52.50."""
    stake, taken = dollars(line.stake), dollars(line.taken)
    match line.outcome:
        case Outcome.WIN:
            return _pay(line)
        case Outcome.SURRENDER:
            return f"Half of {stake}: take {taken} and leave {dollars(line.stake - line.taken)}."
        case Outcome.RESCUE if not line.toke:
            return f"Of {stake}, the last double of {dollars(line.stake - line.taken)} goes back. Take {taken}."
        case Outcome.PENDING:
            return ""
    if line.wager in SENSORS and line.is_dead:
        return f"The wager was collected when the sensors were locked, so give back {stake} from the tray."
    if line.wager in SENSORS:
        return "No award. The wager was collected when the sensors were locked."
    if not line.stake:
        return "Only a lammer stands here, so no money moves."
    lammer = " A lammer is not money." if line.lammers and line.wager is Wager.MAIN else ""
    return f"The {stake} stays.{lammer}" if line.outcome is Outcome.PUSH else f"Take the {stake}.{lammer}"


def explained(line: Line) -> str:
    """The engine's reason, and the working too where there is a sum to do."""
    in_colors = isinstance(line.pay, Odds) and line.pay != EVEN_MONEY and len(cut(line.stake).piles) > 1
    return f"{line.reason} {working(line)}" if in_colors and line.outcome is Outcome.WIN else line.reason


def _pay(line: Line) -> str:
    pay, paid = line.pay, dollars(line.paid)
    if line.wager is Wager.MAIN and line.lammers:
        return _lammers(line)
    if isinstance(pay, Odds):
        return _at_odds(line.stake, pay) + _limited(pay.on(line.stake), line)
    if line.wager is Wager.ENVY:
        return f"Envy is a fixed amount, with no odds to work out: {paid}."
    if isinstance(pay, Percent):
        return f"{pay} of the meter: this seat's award is {paid}."
    if isinstance(pay, Dollars) and line.wager in SENSORS:
        multiple = f"{pay} for each $1 of a {dollars(line.stake)} wager is {paid}" if line.stake != 1 else paid
        return f"{multiple}. It is paid for 1, so the wager does not come back."
    fixed = pay.amount if isinstance(pay, Dollars) else line.paid
    return f"A fixed pay of {dollars(fixed)}, whatever the wager.{_limited(fixed, line)}"


def _limited(in_full: Money, line: Line) -> str:
    return "" if in_full == line.paid else f" The table's rounding or maximum makes that {dollars(line.paid)}."


def _lammers(line: Line) -> str:
    """What a lammer is worth is in the engine's reason. It cannot be worked back from a pay that was rounded."""
    lammers = "the lammer" if line.lammers == 1 else f"each of {line.lammers} lammers"
    money = f"{dollars(line.stake)} pays {dollars(line.stake)}, " if line.stake else ""
    return f"Even money: {money}{lammers} pays the original wager. In all {dollars(line.paid)}."


def _at_odds(stake: Money, odds: Odds) -> str:
    """One color at a time, from the bottom of the stack."""
    whole = dollars(odds.on(stake))
    if odds == EVEN_MONEY:
        return f"{dollars(stake)} at even money pays {whole}, color for color."
    piles, coins = cut(stake)
    parts = [chip.value * count for chip, count in piles] + ([coins] if coins else [])
    if len(parts) == 1 or sum(map(odds.on, parts)) != odds.on(stake):
        return f"{dollars(stake)} at {odds} pays {whole}."
    sums = ", ".join(f"{dollars(part)} pays {dollars(odds.on(part))}" for part in parts)
    return f"{dollars(stake)} at {odds}: {sums}. Together {whole}."


def chip_tip(chips: Stack, wager_stack: Stack = ()) -> str:
    """Advice on a right amount in clumsy chips, or nothing. Sizing into the wager's own colors is never clumsy."""
    if any(Counter(chips) == Counter(wager_stack * times) for times in (1, 2)):
        return ""
    neat = cut(worth(chips))
    if len(chips) <= neat.chip_count + _SPARE_CHIPS:
        return ""
    too_high = f" A stack goes no higher than {STACK_HEIGHT}." if len(chips) > STACK_HEIGHT else ""
    return f"The amount is right, but {len(chips)} chips are slow to prove.{too_high} Cut it as {neat}."


def arithmetic(line: Line) -> str:
    """The working, unless it would only say the reason over again."""
    if line.outcome is Outcome.WIN and line.pay is None:  # several ways to one amount, with no one sum
        return ""
    if line.outcome in (Outcome.LOSE, Outcome.PUSH):
        return working(line) if line.wager in SENSORS else ""
    if line.outcome is Outcome.WIN and isinstance(line.pay, Odds):
        in_one_step = line.pay == EVEN_MONEY or len(cut(line.stake).piles) < 2
        if in_one_step and (line.lammers or line.pay.on(line.stake) == line.paid):
            return ""
    return "" if isinstance(line.pay, Percent) else working(line)
