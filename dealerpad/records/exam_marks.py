"""A trainee's mark at one exam: the try that counts, and whatever the instructor should look at."""

from typing import NamedTuple

from dealerpad.records.history import Sitting
from dealerpad.records.overview import Summary
from dealerpad.records.progress_words import percent, sitting_in_words


class ExamMark(NamedTuple):
    tries: list[Sitting]  # oldest first
    counted: Sitting | None  # None where no try was finished
    differences: list[str]  # each a sentence

    @property
    def share(self) -> float:
        return self.counted.summary.right / (self.counted.summary.questions or 1) if self.counted else 0

    @property
    def words(self) -> str:
        if self.counted is None:
            return "Not sat"
        again = f", try {len(self.tries)}" if len(self.tries) > 1 else ""
        return f"{percent(self.share)}, {'passed' if self.counted.summary.passed else 'not passed'}{again}"

    @property
    def in_full(self) -> str:
        return "\n".join(map(sitting_in_words, self.tries))


def exam_mark(summary: Summary, code: str) -> ExamMark:
    tries = [sitting for sitting in summary.set_exams if sitting.summary.code == code]
    return ExamMark(tries, tries[-1] if tries else None, [])
