"""What the commands print: text for people, and JSON for programs."""

from collections.abc import Container, Iterator, Sequence

from dealerpad.engine.cards import faces
from dealerpad.engine.error_signs import what_happened
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.plurals import counted
from dealerpad.engine.results import Line, Outcome, SeatResult, Settlement
from dealerpad.engine.rounds import Hand, Round
from dealerpad.engine.table_rules import deck_counts
from dealerpad.engine.wagers import SENSORS
from dealerpad.files.hand_notation import write_hand

WIDTH = 100
_HEADINGS = ("Wager", "Bet", "Dealer", "Player's net", "Paytable")


def json_line(value: object) -> str:
    """In ASCII alone, so that it reads the same in any code page."""
    import json

    return json.dumps(value)


def columns(rows: Sequence[Sequence[str]], right: Container[int] = ()) -> list[str]:
    """Each row as one line, with its cells aligned. `right` lists the columns of figures."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join(
            cell.rjust(widths[at]) if at in right else cell.ljust(widths[at]) for at, cell in enumerate(row)
        ).rstrip()
        for row in rows
    ]


def wrapped(text: str, indent: str = "") -> list[str]:
    if len(indent + text) <= WIDTH:
        return [indent + text]
    from textwrap import wrap  # slow to import, and most lines fit

    return wrap(text, WIDTH, initial_indent=indent, subsequent_indent=indent + "  ", break_on_hyphens=False)


def settlement_text(round: Round, settlement: Settlement, title: str = "") -> str:
    table = round.table
    lines = [f"{title}{table.title}, {deck_counts([table.decks])}", f"Dealer: {faces(round.dealer) or 'no cards yet'}"]
    for each in settlement.remedied:
        lines += wrapped(f"{each.irregularity.what.label}. {what_happened(round, each)} Remedy: {each.remedy.label}.")
    heading, *rows = columns([_HEADINGS, *(_cells(round, line) for line in settlement.lines_and_tokes)], right=(1, 3))
    row_of = iter(rows)
    for seat in settlement.seats:
        wagers = (*seat.lines, *seat.tokes)
        lines += ["", f"Seat {seat.seat}: {_cards(round, seat.seat)}", *([f"  {heading}"] if wagers else [])]
        for line in wagers:
            lines += [f"  {next(row_of)}", *(part for note in _notes(line) for part in wrapped(note, " " * 6))]
        lines.append(f"  {_net(seat)}")
    closing = [*_meters(round, settlement), *(f"Warning: {warning}" for warning in settlement.warnings)]
    return "\n".join([*lines, *[""] * bool(closing), *(part for line in closing for part in wrapped(line))])


def _cards(round: Round, number: int) -> str:
    seat = round.seat(number)
    if seat is None or not seat.cards:
        return "no cards yet"
    split = ", split into " + " | ".join(map(_hand, seat.split)) if seat.split else ""
    return _hand(seat.hand) + split + (f", playing {faces(seat.play)}" if seat.play else "")


def _hand(hand: Hand) -> str:
    shown = {str(card): card.face for card in hand.cards}
    return " ".join(shown.get(word, word) for word in write_hand(hand).split())


def _cells(round: Round, line: Line) -> tuple[str, ...]:
    seat = round.seat(line.seat)
    name = line.wager.label + (f", hand {line.hand}" if line.hand and seat and seat.split else "")
    money = [dollars(line.stake)] if line.stake else []
    lammers = [counted(line.lammers, "lammer")] if line.lammers and line.hand else []
    return (
        f"Toke on {line.wager.label}" if line.toke else name,
        " + ".join(money + lammers),
        _action(line),
        "" if line.toke else _signed(line.net),
        line.paytable.id if line.paytable else "",
    )


def _action(line: Line) -> str:
    if line.outcome is Outcome.WIN:
        return f"Pay {dollars(line.paid)}"
    if line.is_dead and line.stake:
        return f"Return {dollars(line.stake)}"
    if line.outcome in (Outcome.PENDING, Outcome.PUSH):
        return line.outcome.capitalize()
    if line.wager in SENSORS:
        return "No award"
    return f"Take {dollars(line.taken)}" if line.taken else "Take the lammer"


def _signed(net: Money | None) -> str:
    return "" if net is None else "+" * (net > 0) + dollars(net)


def _notes(line: Line) -> Iterator[str]:
    yield line.reason
    yield from (f"Ruling: {ruling}" for ruling in line.rulings)
    if line.paytable and line.paytable.caveat:
        yield f"Note: {line.paytable.caveat}"
    yield f"Source: {line.source}"


def _net(seat: SeatResult) -> str:
    if not seat.lines:
        return "No wagers."
    if seat.net is None:
        return f"Seat {seat.seat} is not settled yet."
    if not seat.net:
        return f"Seat {seat.seat} breaks even."
    return f"Seat {seat.seat} {'wins' if seat.net > 0 else 'loses'} {dollars(abs(seat.net))} in all."


def _meters(round: Round, settlement: Settlement) -> Iterator[str]:
    played = {line.wager for line in settlement.lines}
    for wager, sensor in round.table.sensors.items():
        if wager not in played:
            continue
        before, after = sensor.meter, settlement.meters.get(wager, sensor.meter)
        change = f"{dollars(before)} before, {dollars(after)} after" if after != before else dollars(after)
        yield f"{wager.label} meter: {change}"
