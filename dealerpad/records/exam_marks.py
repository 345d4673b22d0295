"""A trainee's mark at one exam: each try, the one that counts, and whatever the instructor should look at."""

from typing import NamedTuple

from dealerpad.records.findings import Findings
from dealerpad.records.history import Sitting
from dealerpad.records.names import fold
from dealerpad.records.overview import UNFINISHED, Summary
from dealerpad.records.progress_words import percent, short_date

LOOK = "!"
_SCORE_ONLY = "Release 1 sent only the score, so it was not marked again."


class Try(NamedTuple):
    number: int
    sitting: Sitting
    differences: list[str]  # each a sentence; an interruption is one too
    is_whole: bool  # its answers are here
    is_allowed: bool

    @property
    def is_finished(self) -> bool:
        return self.sitting.summary.ending != UNFINISHED

    @property
    def words(self) -> str:
        exam = self.sitting.summary
        score = f"{'Passed' if exam.passed else 'Not passed'}, {exam.right} of {exam.questions}"
        return f"Try {self.number}, {short_date(self.sitting.day)}: {score if self.is_finished else 'Not finished'}"

    @property
    def remark(self) -> str:
        return _SCORE_ONLY if self.is_finished and not (self.is_whole or self.differences) else ""


class ExamMark(NamedTuple):
    tries: list[Try]  # oldest first

    @property
    def _counted(self) -> Try | None:
        return next((one for one in reversed(self.tries) if one.is_finished and one.is_allowed), None)

    @property
    def counted(self) -> Sitting | None:
        """The latest that was finished, of those that the exam allows."""
        return self._counted.sitting if self._counted else None

    @property
    def differences(self) -> list[str]:
        return [f"Try {one.number}: {each}" for one in self.tries for each in one.differences]

    @property
    def share(self) -> float:
        return self.counted.summary.right / (self.counted.summary.questions or 1) if self.counted else 0

    @property
    def words(self) -> str:
        flag, counted = f" {LOOK}" * bool(self.differences), self._counted
        if counted is None:
            return f"Not finished{flag}" if self.tries else "Not sat"
        again = f", try {counted.number}" if len(self.tries) > 1 else ""
        return f"{percent(self.share)}, {'passed' if counted.sitting.summary.passed else 'not passed'}{again}{flag}"

    @property
    def in_full(self) -> str:
        return "\n".join(line for one in self.tries for line in (one.words, *one.differences, one.remark) if line)


def exam_mark(summary: Summary, code: str) -> ExamMark:
    sittings = [sitting for sitting in summary.tries if sitting.summary.code == code]
    findings = [summary.findings.get(sitting.uid) for sitting in sittings]
    allowed = next((each.tries_allowed for each in findings if each and each.tries_allowed), None)
    tries, number = list[Try](), 0
    for sitting, found in zip(sittings, findings, strict=True):
        # Its own computer may know of tries that are gone, and this one of tries at other computers.
        expected = number + 1
        number = max(expected, found.try_number if found else 0)
        notes = _notes(summary, sitting, found, expected)
        if is_over := bool(allowed and number > allowed):
            notes.append(f"Your exam allows {allowed}, so this try does not count.")
        if not tries and any(code in words for words in summary.answers_seen):
            notes.append("Held answers were opened at a computer with no PIN. The log says when.")
        tries.append(Try(number, sitting, notes, found is not None, not is_over))
    return ExamMark(tries)


def _notes(summary: Summary, sitting: Sitting, found: Findings | None, expected: int) -> list[str]:
    exam = sitting.summary
    if exam.ending == UNFINISHED:
        return ["It was begun, and has not been finished."]
    if found is None:
        return ["Its answers have not been marked on this computer."] if exam.fingerprint != exam.code else []
    notes = [*found.differences, *found.interruptions]
    if found.sat_as and fold(found.sat_as) != fold(summary.trainee.name):
        notes.append(f"It was sat under the name {found.sat_as}.")
    if found.try_number > expected:
        notes.append(f"It was try {found.try_number} where it was sat, so an earlier try is missing here.")
    elif 0 < found.try_number < expected:
        notes.append(f"It was try {found.try_number} where it was sat, so another computer was used too.")
    return notes
