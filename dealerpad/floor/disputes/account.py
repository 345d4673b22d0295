"""A dispute in words: the same sentences for the calculator, the list of saved disputes and the printed report."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from dealerpad.engine.capitals import small
from dealerpad.engine.disputes import (
    Dispute,
    Finding,
    balances,
    changes,
    deed_words,
    findings,
    order_words,
    owed_words,
    verdict,
)
from dealerpad.engine.error_signs import short_stop, what_happened
from dealerpad.engine.irregularities import Remedied, mend, remedies_for
from dealerpad.engine.meters import waits_for_meter, without_meters
from dealerpad.engine.mistakes import Mistake, diagnose
from dealerpad.engine.money import dollars
from dealerpad.engine.options_off import would_have_paid
from dealerpad.engine.remedies import Remedy
from dealerpad.engine.reminders import dispute_reminders, pay_reminders
from dealerpad.engine.results import Line, Settlement
from dealerpad.engine.rounds import Round
from dealerpad.engine.wagers import Wager
from dealerpad.files.approved_paytables import approved
from dealerpad.floor.sign_readings import seed_notes

if TYPE_CHECKING:
    from dealerpad.floor.calls.reply import Reply


class Account:
    def __init__(self, dispute: Dispute, settlement: Settlement, found: Sequence[Finding] = ()) -> None:
        """`found` spares working the findings out again, where the caller has them."""
        self.dispute, self.settlement = dispute, settlement
        self.findings = list(found or findings(dispute, settlement))

    @property
    def _names_seats(self) -> bool:
        """A call that names none is laid out at seat 1, but nobody said that it happened there."""
        return self.reply is None or self.reply.call.names_seats

    def place_of(self, finding: Finding) -> str:
        return f"Seat {finding.key.seat}, {finding.name}" if self._names_seats else finding.name

    @property
    def conclusions(self) -> list[str]:
        """Who is owed what, a sentence for each seat with a wager in question."""
        players = [
            (seat, self._undecided(seat) if owed is None else owed_words(owed))
            for seat, owed in balances(self.findings).items()
        ]
        tokes = [
            (each.key.seat, f"{each.name}: {small(owed_words(each.owed, toke=True))}")
            for each in self.findings
            if each.key.toke and each.owed is not None
        ]
        return [f"Seat {seat}: " * self._names_seats + f"{words}." for seat, words in (*players, *tokes)]

    @property
    def errors(self) -> list[str]:
        """Each dealing error: what happened, and its remedy."""
        return [f"{self.happened(each)} Remedy: {small(self.remedy(each))}" for each in self.settlement.remedied]

    def happened(self, remedied: Remedied) -> str:
        words = f"{remedied.irregularity.what.label}. {what_happened(self.dispute.round, remedied)}"
        return words if self._names_seats else words.replace(", at seat 1", "").replace("Seat 1", "The player")

    def remedy(self, remedied: Remedied) -> str:
        """With whether it is the house's own, the usual one, or the supervisor's choice over that."""
        round, (irregularity, remedy, _) = self.dispute.round, remedied
        first = self.first_remedy(remedied)
        whose = "the house's rule" if round.table.remedies.get(irregularity.what) is first else "the usual remedy"
        standing = whose if remedy is first else f"chosen over {whose}, {small(first.label)}"
        return f"{remedy.label} ({standing}). {remedy.meaning}"

    def first_remedy(self, remedied: Remedied) -> Remedy:
        round = self.dispute.round
        if self.reply and not self.reply.is_whole:
            from dealerpad.floor.calls.mended import remedies_of

            return remedies_of(self.reply.call, round.table, remedied.irregularity)[0]
        return remedies_for(round, remedied.irregularity)[0]

    @property
    def decisions(self) -> list[str]:
        """Where the supervisor decided otherwise: the amount due, and the amount decided."""
        return [
            f"{self.place_of(each)}. Due: {small(verdict(each.line))}. "
            f"Decided: {small(order_words(each.decided, each.key.wager))}.{_goodwill(each)}"
            for each in self.findings
            if each.decided is not None
        ]

    @property
    def decided_by(self) -> str:
        """Nothing where there was nothing to decide."""
        if not (self.settlement.remedied or self.decisions):
            return ""
        return self.dispute.particulars.supervisor.strip() or "Not named"

    def _undecided(self, seat: int) -> str:
        waiting = (e.line for e in self.findings if e.key.seat == seat and e.given is not None and e.owed is None)
        return f"Not decided until {' and '.join(dict.fromkeys(map(self._awaited, waiting)))}"

    def _awaited(self, line: Line) -> str:
        if waits_for_meter(line):
            return "the meter is read from the sign"
        if self.dispute.call:
            return "the open question is answered"
        lacks_seed = line.pay and line.wager in self.dispute.higher_seeds
        return "the seed is corrected" if lacks_seed else "the missing cards are in"

    def conclusions_from(self, seat: int) -> list[str]:
        """Every seat's would crowd out the calculator's form, so past two only the one in view is given."""
        every = self.conclusions
        here = [words for words in every if words.startswith(f"Seat {seat}:")]
        return every if len(every) <= 2 else [*here, f"{len(every) - len(here)} other seats are in question."]

    def diagnosis(self, finding: Finding) -> Mistake | None:
        """None where the dealer was right, or nothing can be said."""
        if not finding.slip or finding.given is None:
            return None
        round = self._round_that_fits(finding) if self.reply else self.dispute.round
        if round is None:
            return None
        return diagnose(without_meters(round, self.dispute.unread), finding.line, finding.given, approved, cites=True)

    def mistake(self, finding: Finding) -> str:
        found = self.diagnosis(finding)
        return found.words if found else ""

    def _round_that_fits(self, finding: Finding) -> Round | None:
        """None where the likely mistake could rest on cards that were never said."""
        assert self.reply is not None
        if self.reply.is_whole:
            return self.dispute.round
        place = *finding.key[:2], finding.key.toke
        answers = (each for each in self.reply.answers if (each.seat, each.wager, each.is_toke) == place)
        only = next((each.only for each in answers), None)
        return only.round if only and finding.line.event and finding.key.wager is not Wager.ANTE else None

    @cached_property
    def reply(self) -> "Reply | None":
        if not self.dispute.call:
            return None
        from dealerpad.floor.disputes.called import called

        return called(self.dispute)

    @property
    def call(self) -> list[tuple[str, str]]:
        """For a dispute that was entered as a call: its words, and what was made of them."""
        if self.reply is None:
            return []
        facts = {
            "The call": self.dispute.call,
            "Understood": self.reply.understood,
            "Taken for granted": " ".join(self.reply.assumed),
        }
        return [(name, words) for name, words in facts.items() if words]

    @property
    def mistakes(self) -> list[str]:
        return [
            f"{self.place_of(each)}: the dealer {deed_words(each.given).lower()}, and should "
            f"{_should(each)}. "
            f"{owed_words(each.owed, toke=each.key.toke)}. {self.mistake(each)}"
            for each in self.findings
            if each.slip and each.given is not None and each.owed is not None
        ]

    @property
    def rulings(self) -> list[str]:
        """Each once, with the wagers that rest on it."""
        places: dict[str, list[str]] = {}
        for finding in self.findings:
            for ruling in finding.line.rulings:
                places.setdefault(ruling, []).append(self.place_of(finding))
        return [f"{ruling} ({'; '.join(where)})" for ruling, where in places.items()]

    @property
    def reminders(self) -> list[str]:
        table = self.dispute.round.table
        pays = [
            f"{self.place_of(each)}: {words}" for each in self.findings for words in pay_reminders(table, each.line)
        ]
        return pays + dispute_reminders(table, self.findings)

    @property
    def options_off(self) -> list[str]:
        if self.reply:
            return list(self.reply.remarks)
        round = self.dispute.round
        return [f"Seat {seat.number}: {words}" for seat in round.seats for words in would_have_paid(round, seat.number)]

    @property
    def warnings(self) -> list[str]:
        return [*seed_notes(self.dispute), *self.settlement.warnings]

    @property
    def changes(self) -> list[str]:
        return changes(self.dispute.record, self.settlement)

    @property
    def remarks(self) -> list[str]:
        """All that a supervisor should read before acting on the amounts."""
        rulings = [f"Our ruling, not a printed rule: {ruling}" for ruling in self.rulings]
        paytables = (each.line.paytable for each in self.findings)
        house = dict.fromkeys(f"This round uses {each.label}." for each in paytables if each and each.is_house)
        remarks = [
            *self.changes,
            self.short_stop,
            *self.options_off,
            *house,
            *rulings,
            *self.reminders,
            *self.warnings,
        ]
        return list(filter(None, remarks))

    @property
    def short_stop(self) -> str:
        dispute = self.dispute
        return short_stop(mend(dispute.round).round) if dispute.is_opened and not dispute.call else ""


def _goodwill(finding: Finding) -> str:
    more = finding.goodwill
    if not more:
        return ""
    return f" That is {dollars(more)} of goodwill." if more > 0 else f" That is {dollars(-more)} LESS than is due."


def _should(finding: Finding) -> str:
    if finding.line.is_dead:
        return "only give the wager back"
    return verdict(finding.line).lower().replace("no pay", "pay nothing")
