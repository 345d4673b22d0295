"""What a supervisor should remember when an amount is large. None of it is legal advice."""

from collections.abc import Sequence

from dealerpad.engine.disputes import Finding, balances
from dealerpad.engine.games import Jurisdiction
from dealerpad.engine.meters import waits_for_meter
from dealerpad.engine.money import dollars
from dealerpad.engine.pays import Percent
from dealerpad.engine.results import Line
from dealerpad.engine.tables import USUAL_REMINDERS, Table
from dealerpad.engine.wagers import Wager

_NOT_ADVICE = "This is a reminder, not legal advice."
TAX_FORM_YEAR = 2026  # of the usual figure, which is raised for inflation


def floor_reason(table: Table, line: Line) -> str:
    """Why the floor must see this pay before it goes out, or nothing."""
    if not line.paid and not waits_for_meter(line):
        return ""
    if isinstance(line.pay, Percent):
        return "it is a share of the meter"
    if line.wager is Wager.SUPER_BONUS:
        return "it is a Super Bonus"
    if table.floor_call is not None and line.paid >= table.floor_call:
        return f"it is {dollars(table.floor_call)} or more"
    return ""


def pay_reminders(table: Table, line: Line) -> list[str]:
    found = []
    if reason := floor_reason(table, line):
        found.append(f"Call the floor before paying, and leave the cards out: {reason}.")
    least, odds = table.reminders.tax_form, table.reminders.tax_form_odds
    if line.paid and not line.toke and line.paid >= least and line.paid >= odds * line.stake:
        whose = f"the {TAX_FORM_YEAR} figure" if least == USUAL_REMINDERS.tax_form else "this table's setting"
        found.append(
            f"A win of {dollars(least)} or more ({whose}) that is at least {odds.normalize():,f} times the wager "
            f"may need a tax form W-2G. {_NOT_ADVICE}"
        )
    return found


def dispute_reminders(table: Table, found: Sequence[Finding]) -> list[str]:
    """Mistakes that cancel out still leave each wager in dispute, so single wagers count as well as a seat's sum."""
    if (table.jurisdiction or table.game.state) is not Jurisdiction.NEVADA:
        return []
    found = [each for each in found if not each.key.toke]
    owed = [*balances(found).values(), *(finding.owed for finding in found)]
    if not any(each.is_in_question or each.line.is_dead for each in found):
        return []
    least = table.reminders.dispute
    report = f"one of {dollars(least)} or more must be reported to the Gaming Control Board at once"
    tell = "the patron must be told of the right to ask the Board to investigate"
    if any(amount and abs(amount) >= least for amount in owed):
        duty = f"a dispute of {dollars(least)} or more must be reported to the Gaming Control Board at once"
    else:
        duty = f"a dispute under {dollars(least)} means that {tell}, and {report}"
    return [f"In Nevada, if the patron is not satisfied, {duty} (NRS 463.362). {_NOT_ADVICE}"]
