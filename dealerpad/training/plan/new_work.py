"""All that a trainee has yet to meet at a table, in the order to meet it: each drill follows its lesson."""

from collections.abc import Iterator, Sequence
from math import ceil

from dealerpad.engine.tables import Table, paytables_of
from dealerpad.files.library import Library
from dealerpad.training.answers import MAIN_GAME, PROCEDURE, Skill
from dealerpad.training.dealing.table_craft import crafts, dealing_skills
from dealerpad.training.mastery import MASTERY_ANSWERS
from dealerpad.training.plan import pieces
from dealerpad.training.plan.outline import Outline, lessons_for
from dealerpad.training.plan.pieces import Piece
from dealerpad.training.plan.record import Record
from dealerpad.training.skills import Sum, group_title, skills_of

_SKILLS_A_QUIZ = 7
_TAUGHT_WITH: dict[str, str] = {  # these settle no wager themselves
    Sum.TOTALS: Sum.WIN_LOSE_PUSH,
    Sum.BEST_FIVE: Sum.WIN_LOSE_PUSH,
    Sum.FREE_OR_PAID: Sum.LAMMERS,
}


class Curriculum:
    def __init__(self, table: Table, library: Library) -> None:
        self.table, self._library = table, library
        self.skills = list(dict.fromkeys([*skills_of(table), *dealing_skills(table)]))

    def new_work(self, record: Record) -> list[Piece]:
        lessons = lessons_for(self.table, self._library)
        titles = [outline.title for outline in lessons]
        placed = [(place, pieces.lesson(title)) for place, title in enumerate(titles) if title not in record.lessons]
        new = [skill for skill in self.skills if not record.standing(skill).answered]
        placed += self._quizzes([skill for skill in new if skill.group != PROCEDURE], lessons, record)
        # The ordinary steps come last, since by then Practice has brought up most of them.
        taught_in = {craft.duty.skill(self.table): craft.lesson for craft in crafts(self.table.game)}
        for skill in (skill for skill in new if skill.group == PROCEDURE):
            place = titles.index(taught_in[skill]) if taught_in.get(skill) in titles else len(titles)
            placed.append((place, pieces.felt_drill(skill, self.table, record)))
        return [piece for _, piece in sorted(placed, key=lambda pair: pair[0])]

    def _quizzes(self, new: list[Skill], lessons: Sequence[Outline], record: Record) -> Iterator[tuple[int, Piece]]:
        places = {skill: self._first_lesson(skill, lessons) for skill in new}
        for group in dict.fromkeys(skill.group for skill in new):
            skills = sorted((skill for skill in new if skill.group == group), key=places.__getitem__)
            title, count = group_title(skills[0], self._library, self.table), ceil(len(skills) / _SKILLS_A_QUIZ)
            for number in range(count):
                part = skills[len(skills) * number // count : len(skills) * (number + 1) // count]
                subject = f"More of {'the main game' if group == MAIN_GAME else title}" if number else title
                questions = dict.fromkeys(part, MASTERY_ANSWERS)
                yield places[part[-1]], pieces.quiz(subject, questions, record, is_new=True)

    def _first_lesson(self, skill: Skill, lessons: Sequence[Outline]) -> int:
        """Past the last, where none shows it."""
        wagers = {wager.value for wager, paytable in paytables_of(self.table).items() if paytable.id == skill.group}
        subjects = wagers or {_TAUGHT_WITH.get(skill.name, skill.name)}
        return next((place for place, outline in enumerate(lessons) if outline.subjects & subjects), len(lessons))
