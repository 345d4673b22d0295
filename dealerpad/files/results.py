"""A settlement, or a refusal, in the shape that the commands print as JSON."""

from collections.abc import Iterable
from typing import Any

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.irregularities import Remedied
from dealerpad.engine.money import Money, two_decimals
from dealerpad.engine.results import Line, Settlement


def result_json(settlement: Settlement) -> dict[str, Any]:
    """Plain values, ready for json.dumps. Money is text with two decimals."""
    seats = [
        {
            "seat": seat.seat,
            "net": money_json(seat.net),
            "wagers": [_line(line) for line in seat.lines],
            "tokes": [_line(line) for line in seat.tokes],
        }
        for seat in settlement.seats
    ]
    meters = {wager.value: two_decimals(meter) for wager, meter in settlement.meters.items()}
    remedied = remedied_json(settlement.remedied)
    return {"seats": seats, "meters": meters, "warnings": list(settlement.warnings), "irregularities": remedied}


def error_json(error: DealerPadError, round_number: int | None = None) -> dict[str, Any]:
    problems = [{"line": problem.line, "message": problem.in_full} for problem in error.problems]
    return {"error": " ".join(error_lines(error, round_number)), "round": round_number, "problems": problems}


def error_lines(error: DealerPadError, round_number: int | None = None) -> list[str]:
    return [problem.within(f"Round {round_number}") if round_number else str(problem) for problem in error.problems]


def _line(line: Line) -> dict[str, Any]:
    paytable = line.paytable
    return {
        "wager": line.wager.value,
        "hand": line.hand,
        "outcome": line.outcome.value,
        "stake": two_decimals(line.stake),
        "net": money_json(line.net),
        "paytable": paytable.id if paytable else None,
        "event": line.event,
        "pays": str(line.pay) if line.pay else None,
        "lammers": line.lammers,
        "reason": line.reason,
        "source": line.source,
        "rulings": [ruling.value for ruling in line.rulings],
        "caveat": (paytable.caveat or None) if paytable else None,
    }


def remedied_json(remedied: Iterable[Remedied]) -> list[dict[str, object]]:
    return [
        {"what": each.what.value, "seat": each.seat, "hand": each.hand, "remedy": remedy.value}
        for each, remedy, _ in remedied
    ]


def money_json(amount: Money | None) -> str | None:
    return None if amount is None else two_decimals(amount)
