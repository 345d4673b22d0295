"""A lesson dealt to its end, and the short language in which a claim about it is checked.

A step is its verb, its place and its amount or total: "pay 3.1/main 10". Any beginning of that stands for the step.
    a > b > c     these steps come in this order
    a >> b        as above, and no b comes sooner
    no a          there is no such step
    2 x a         there are just so many
    3/main = 50   the seat's gain or loss on that wager, by the settlement
    flush: 4-Card Flush = 1 to 1     a row of the table's paytable
"""

import re
from decimal import Decimal

from dealerpad.engine.money import plain
from dealerpad.engine.settle import settle
from dealerpad.engine.wagers import Wager
from dealerpad.training.dealing.calls import call_text
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.procedure import Procedure, whole_round
from dealerpad.training.dealing.steps import Need


def in_words(step):
    act, spot = step.act, step.act.spot
    place = ""
    if spot and spot.seat:
        what = spot.wager or (spot.area.name.lower() if "PLAY" in spot.area.name else "")
        place = f"{spot.seat}" + (f".{spot.hand}" if spot.hand else "") + (f"/{what}" if what else "")
    elif spot:
        place = spot.area.name.lower()
    called = call_text(act).replace(" ", "-") if act.soft else str(act.total or act.piles_of or "")
    verb = "open" if step.duty is Duty.OPENING_DEAL else "floor_pays" if step.by_floor else act.verb.name.lower()
    return " ".join(filter(None, (verb, place, plain(act.amount) if act.amount else "", called)))


class DealtLesson:
    def __init__(self, lesson):
        self.deal, self.round, self.table = lesson.deal, lesson.deal.round, lesson.deal.round.table
        self.lines = settle(self.round).lines
        plan = whole_round(lesson.deal)
        self.steps, self.words = plan.steps, [in_words(step) for step in plan.steps]
        self.shown = [step for step in plan.steps if step.need is not Need.ALLOWED]
        procedure = Procedure(plan)
        self.felts = [procedure.layout()]
        for step in plan.steps:
            if step in procedure.left and step is procedure.shown(taught=True):
                procedure.do(step)
            self.felts.append(procedure.layout())

    def places(self, step):
        return [
            place for place, words in enumerate(self.words) if re.match(rf"{re.escape(step)}($|[ /]|\.\d\b)", words)
        ]

    def step(self, step):
        return self.steps[self.places(step)[0]]

    def before(self, step):
        return self.felts[self.places(step)[0]]

    def after(self, step):
        return self.felts[self.places(step)[0] + 1]

    def meter(self, felt, sensor):
        return felt.meters.get(Wager(sensor), self.table.sensors[Wager(sensor)].meter)

    def holds(self, check):
        if callable(check):
            return check(self)
        if found := re.fullmatch(r"(\S+): (.+) = (.+)", check):
            return str(self.table.paytable_for(Wager(found[1])).row(found[2]).pay) == found[3]
        if found := re.fullmatch(r"(\d)(?:\.(\d))?/(\S+) = (\S+)", check):
            lines = [line for line in self.lines if (line.seat, line.wager) == (int(found[1]), found[3])]
            nets = [line.net for line in lines if not found[2] or line.hand == int(found[2])]
            return bool(nets) and sum(nets) == Decimal(found[4])
        if found := re.fullmatch(r"(no|\d+ x) (.+)", check):
            return len(self.places(found[2])) == (0 if found[1] == "no" else int(found[1][:-2]))
        last = -1
        for sign, step in re.findall(r"(>*) ?([^>]+?)(?: (?=>)|$)", check):
            later = [place for place in self.places(step) if place > last]
            if not later or (sign == ">>" and later != self.places(step)):
                return False
            last = later[0]
        return True
