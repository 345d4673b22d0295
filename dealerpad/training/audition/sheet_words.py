"""What a score sheet says, the same on the screen and on paper."""

from datetime import date

from dealerpad.engine.money import dollars
from dealerpad.engine.plurals import counted
from dealerpad.training.answers import over_and_under
from dealerpad.training.audition.sheet import DEFAULT_MARKS, OUR_MARKS, Error, Score, ScoreSheet
from dealerpad.training.dealing.score_parts import Part
from dealerpad.training.pace import clock, seconds

TITLE = "Audition score sheet"
HEADINGS = ("Part", "Steps right", "Result", "Mark to pass", "Verdict")


def particulars(sheet: ScoreSheet, name: str, day: date) -> list[tuple[str, str]]:
    dealt = f"{counted(sheet.rounds, 'round')} in {clock(sheet.milliseconds)}"
    return [("Trainee", name), ("Table", sheet.table), ("Date", f"{day:%B} {day.day}, {day.year}"), ("Dealt", dealt)]


def score_row(sheet: ScoreSheet, score: Score) -> tuple[str, ...]:
    """Under HEADINGS."""
    mark = mark_in_words(score.part, score.mark)
    if not was_tested(score):
        return score.part, "", "Did not come up", mark, "Not tested"
    verdict = "Not yet" if not score.passed else "Pass" if sheet.finished else "Pass so far"
    if score.part is Part.PACE:
        return score.part, "", _pace(sheet, score), mark, verdict
    result = counted(score.result, "mistake") if score.result else "No mistakes"
    return score.part, f"{max(0, score.steps - score.result)} of {score.steps}", result, mark, verdict


def was_tested(score: Score) -> bool:
    return bool(score.steps or score.result)


def _pace(sheet: ScoreSheet, score: Score) -> str:
    """Rounded up, so that a pace just over the mark never reads as the mark itself."""
    step = f"{seconds(-(-score.result // 100) * 100)} a step"
    if not (sheet.rounds and sheet.milliseconds):
        return step
    return f"{step}, {counted(round(sheet.rounds * 3_600_000 / sheet.milliseconds), 'round')} an hour"


def mark_in_words(part: Part, mark: int) -> str:
    if part is Part.PACE:
        return f"{seconds(mark)} a step at most"
    return f"{counted(mark, 'mistake')} at most" if mark else "No mistakes"


def why(sheet: ScoreSheet) -> str:
    if sheet.passed:
        return "Every part met its mark."
    reasons = (
        [] if sheet.finished else [f"It was broken off after {counted(sheet.rounds, 'round')}, so it cannot pass."]
    )
    if failed := [score.part.lower() for score in sheet.scores if not score.passed]:
        *firsts, last = failed
        parts = f"{', '.join(firsts)} and {last}" if firsts else last
        reasons.append(f"{parts.capitalize()} did not meet the mark.")
    return " ".join(reasons)


def whose_marks(sheet: ScoreSheet) -> str:
    if changed := [part.lower() for part, mark in sheet.marks.items() if mark != DEFAULT_MARKS[part]]:
        return f"The marks were the instructor's. They differ from DealerPad's own in: {', '.join(changed)}."
    return OUR_MARKS


def cost(sheet: ScoreSheet) -> str:
    over, under = over_and_under(error.overpaid for error in sheet.errors)
    return f"{dollars(over)} overpaid, {dollars(under)} shorted" if over or under else ""


def place_of(error: Error) -> str:
    return f"Round {error.round}" + (f", seat {error.seat}" if error.seat else "")


def cost_of(error: Error) -> str:
    if not error.overpaid:
        return ""
    return f"{dollars(abs(error.overpaid))} {'overpaid' if error.overpaid > 0 else 'shorted'}"


def nothing_to_practice(sheet: ScoreSheet) -> str:
    return "Nothing stood out." if sheet.finished else "Deal an audition to its end to find out."
