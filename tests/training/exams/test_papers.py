from collections import Counter

import pytest

from dealerpad.engine.games import GAMES
from dealerpad.files.exams import read_exam
from dealerpad.training.drills.pay_questions import PayQuestion
from dealerpad.training.exams.papers import deal_paper, difficulty_of
from dealerpad.training.exams.question_sets import asked_by, cover, set_questions, shortest_exam
from tests.training.exams.test_exams import SAMPLE


def stakes(questions):
    return sorted(each.line.stake for each in questions if isinstance(each, PayQuestion))


@pytest.mark.parametrize("key", GAMES)
def test_two_trainees_get_the_same_skills_in_another_order_with_other_cards_and_stakes(key, library):
    table = library.table(key)
    models = set_questions(table, 24, seed=1)
    one, other = (asked_by(deal_paper(table, models, seed)) for seed in (2, 3))
    assert Counter(map(difficulty_of, one)) == Counter(map(difficulty_of, other))
    assert Counter(each.skill for each in one) == Counter(each.skill for each in asked_by(models))
    assert [each.skill for each in one] != [each.skill for each in other]
    assert not {each.round.cards for each in one} & {each.round.cards for each in [*other, *models]}
    assert stakes(one) != stakes(other)


def test_a_blackjack_on_two_colors_with_no_cents_is_not_swapped_for_an_easier_or_harder_one():
    exam = read_exam(SAMPLE.replace("main: 35", "main: 30"))
    for seed in range(8):
        (question,) = asked_by(deal_paper(exam.table, exam.questions[:1], seed))
        stake = int(question.line.stake)
        piles = stake // 100, stake % 100 // 25, stake % 25 // 5, stake % 5
        assert (sum(map(bool, piles)), stake % 2, question.line.net * 2) == (2, 0, stake * 3)


@pytest.mark.parametrize("key", GAMES)
@pytest.mark.parametrize("extra", [0, 20])
def test_takes_and_pushes_are_among_the_answers(key, extra, library):
    table = library.table(key)
    for seed in range(3):
        answers = {each.solution.answer.split()[0] for each in cover(table, shortest_exam(table) + extra, seed)}
        assert {"Take", "Push", "Pay"} <= answers
