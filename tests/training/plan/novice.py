"""A novice who gets each skill wrong until corrected on it, and does nothing but what the plan's button starts."""

from random import Random

from dealerpad.training.answers import LessonDone, Mode
from dealerpad.training.audition.sheet import DEFAULT_MARKS
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.session import Session
from dealerpad.training.dealing.syllabus import LessonChoice, syllabus
from dealerpad.training.drills.menu import Drill
from dealerpad.training.drills.quiz import Quiz
from dealerpad.training.plan.pieces import PRACTICE_ROUNDS
from dealerpad.training.trainer.options import Options
from dealerpad.training.trainer.stints import Dealt, stint_for
from tests.training.plan.trainee import Trainee

MOST_ROUNDS = 20
PACE = 2500  # milliseconds a step or a question


class Novice(Trainee):
    def __init__(self, *args):
        super().__init__(*args)
        self.known, self.rng = set(), Random(1)

    def standings(self, game):
        return self.history.standings(game.key, self.today)

    def do_next(self, _right=None):
        plan = self.plan
        start = plan.begin(plan.next)
        if isinstance(start, Drill):
            self.answer(Quiz.of_drill(start, self.standings(self.table.game), self.rng))
        elif isinstance(start, LessonChoice):
            titles = [topic.title for topic in syllabus(self.table.game)]
            self.deal(self.sit(Mode.LEARN, titles.index(start.title)), 1)
            self.keep(LessonDone(*start))
        else:
            stint = self.sit(start)
            self.deal(stint, PRACTICE_ROUNDS if start is Mode.PRACTICE else MOST_ROUNDS, plan.next)
            if start is Mode.AUDITION:
                self.keep(stint.sheet(DEFAULT_MARKS))
        return plan.next.piece

    def answer(self, quiz):
        while question := quiz.ask():
            response = question.solution.response if question.skill in self.known else None
            self.keep(quiz.answer(response, PACE).answer(Mode.DRILL))
            self.known.add(question.skill)

    def sit(self, wanted, lesson=0):
        options = Options(players=2, seed=str(self.rng.randrange(10**6)))
        return stint_for(wanted, lesson, self.table, options, self.library, self.standings, self.plan.record.lessons)

    def deal(self, stint, rounds, item=None):
        while rounds and stint.has_next and not (item and self.plan.is_done(item)):
            session, now, rounds = Session(stint.next_deal(), stint.mode), 0, rounds - 1
            while not session.finished:
                step, now = session.step, now + PACE
                is_guess = stint.mode is not Mode.LEARN and step.skill not in self.known
                verdict = session.act(blunder(step) if is_guess else session.next_act(step), now)
                assert is_guess or verdict.right, verdict.words
                if is_guess:
                    self.known.add(step.skill)
                for answer in verdict.answers:
                    self.keep(answer)
            stint.finish(Dealt(session.deal, session.summary()))


def blunder(step):
    """A pay that is $5 over, or a step out of turn."""
    if step.act.verb is Verb.PAY:
        return step.act._replace(amount=step.act.amount + 5)
    return Act(Verb.CLOSE_BETS if step.act.verb is Verb.SWEEP else Verb.SWEEP)
