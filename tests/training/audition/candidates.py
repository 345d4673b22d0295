"""Dealers who sit an audition: a perfect one, and some with a single bad habit."""

from random import Random

from dealerpad.engine.results import Decider
from dealerpad.training.audition.sheet import DEFAULT_MARKS
from dealerpad.training.dealing.acts import HOMES, PLACELESS, Verb
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.session import Session
from dealerpad.training.trainer.stints import Audition, Dealt
from tests.training.dealing.free_dealer import deal_freely
from tests.training.dealing.scripts import finish


class Candidate:
    milliseconds = 1500

    def leaves_out(self, step):
        return False

    def act_for(self, session, step):
        """A call names no hand, as at the table."""
        act = session.next_act(step)
        return act._replace(spot=None) if act.verb in (Verb.CALL_TOTAL, *PLACELESS, *HOMES) else act

    def sit(self, table, seed, marks=DEFAULT_MARKS):
        audition = Audition(table, seed)
        while audition.has_next:
            session, now = Session(audition.next_deal(), audition.mode), 0
            while not session.finished:
                now += self.milliseconds
                session.act(self.act_for(session, self.step_in_mind(session)), now)
            audition.finish(Dealt(session.deal, session.summary()))
        return audition.sheet(marks)

    def step_in_mind(self, session):
        if not self.leaves_out(session.step):
            return session.step
        steps = (step for step in session._procedure.left if step.need is session.step.need)
        return next(step for step in steps if not self.leaves_out(step))


class FreeCandidate:
    """Knows the procedure by itself, and picks among the right orders. A round taken over is dealt as it is shown."""

    def sit(self, table, seed):
        audition, rng = Audition(table, seed), Random(seed)
        while audition.has_next:
            session = Session(audition.next_deal(), audition.mode)
            finish(session) if session.deal.taken_over else deal_freely(session, rng)
            assert session.finished
            audition.finish(Dealt(session.deal, session.summary()))
        return audition.sheet(DEFAULT_MARKS)


class ShortsThreeToTwo(Candidate):
    """Drops the odd 50 cents."""

    def act_for(self, session, step):
        act = super().act_for(session, step)
        is_blackjack = len(step.lines) == 1 and step.lines[0].event == Decider.BLACKJACK
        return act._replace(amount=act.amount // 1) if is_blackjack else act


class ForgetsLammers(Candidate):
    def leaves_out(self, step):
        return step.duty is Duty.LAMMER


class ActsOnWords(Candidate):
    def leaves_out(self, step):
        return step.duty is Duty.SIGNAL


class NeverCallsTheFloor(Candidate):
    def leaves_out(self, step):
        return step.act.verb is Verb.CALL_FLOOR


class Silent(Candidate):
    def leaves_out(self, step):
        return step.act.verb is Verb.CALL_TOTAL


class NeverProves(Candidate):
    def leaves_out(self, step):
        return step.duty is Duty.PROVE


class Slow(Candidate):
    milliseconds = 6000
