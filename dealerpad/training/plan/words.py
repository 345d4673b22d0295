"""How the plan's days and times are said."""

from dealerpad.engine.plurals import counted
from dealerpad.training.plan.days import Day
from dealerpad.training.plan.plan import Plan


def duration(minutes: int) -> str:
    hours, rest = divmod(minutes, 60)
    return " ".join(f"{count} {unit}" for count, unit in ((hours, "h"), (rest, "min")) if count) or "0 min"


def days_to_go(days: int) -> str:
    return {0: "Audition today", 1: "Audition tomorrow"}.get(days, f"Audition in {days} days")


def how_today_stands(plan: Plan) -> str:
    whole, left = len(plan.today.pieces), plan.still_to_do
    if not left.pieces:
        return "Today's plan is done. You may stop, or work ahead."
    return f"Today: {whole - len(left.pieces)} of {whole} done, about {duration(left.minutes)} to go."


def next_words(plan: Plan) -> str:
    name = plan.next.piece.name
    return f"Next {name[0].lower()}{name[1:]}" if ": " in name else f"Next: {name}"


def load_warning(plan: Plan) -> str:
    """Empty unless a day is heavy."""
    days: list[Day] = [plan.today, *(plan.later_days if plan.date else ())]
    heavy = [day for day in days if day.is_heavy]
    if not heavy or (heavy == [plan.today] and not plan.still_to_do.pieces):
        return ""
    longest = duration(max(day.minutes for day in heavy))
    load = (
        f"Today is heavy: about {longest} in all."
        if heavy == [plan.today]
        else f"{counted(len(heavy), 'day')} will be heavy, with {'up to' if len(heavy) > 1 else 'about'} {longest}."
    )
    return f"{load} That is what it takes to meet every skill by your date. Take breaks, or ask for a later one."
