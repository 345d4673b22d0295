"""A dispute in words: the same sentences for the calculator, the list of saved disputes and the printed report."""

from dataclasses import dataclass
from functools import cached_property

from dealerpad.engine.cards import faces
from dealerpad.engine.disputes import (
    Dispute,
    Finding,
    balances,
    changes,
    deed_words,
    findings,
    owed_words,
    verdict,
)
from dealerpad.engine.mistakes import diagnose
from dealerpad.engine.reminders import dispute_reminders, pay_reminders
from dealerpad.engine.results import Settlement
from dealerpad.files.approved_paytables import approved


def place_of(finding: Finding) -> str:
    return f"Seat {finding.key.seat}, {finding.name}"


@dataclass(frozen=True)
class Account:
    dispute: Dispute
    settlement: Settlement

    @cached_property
    def findings(self) -> list[Finding]:
        return findings(self.dispute, self.settlement)

    @property
    def conclusions(self) -> list[str]:
        """Who is owed what, a sentence for each seat with a wager in question."""
        return [
            f"Seat {seat}: {'Not decided until the missing cards are in' if owed is None else owed_words(owed)}."
            for seat, owed in balances(self.findings).items()
        ]

    def mistake(self, finding: Finding) -> str:
        if not finding.owed or finding.given is None:
            return ""
        return diagnose(self.dispute.round, finding.line, finding.given, approved).words

    @property
    def mistakes(self) -> list[str]:
        return [
            f"{place_of(each)}: the dealer {deed_words(each.given).lower()}, and should "
            f"{verdict(each.line).lower().replace('no pay', 'pay nothing')}. {owed_words(each.owed)}. "
            f"{self.mistake(each)}"
            for each in self.findings
            if each.owed and each.given is not None
        ]

    @property
    def rulings(self) -> list[str]:
        """Each once, with the wagers that rest on it."""
        places: dict[str, list[str]] = {}
        for finding in self.findings:
            for ruling in finding.line.rulings:
                places.setdefault(ruling, []).append(place_of(finding))
        return [f"{ruling} ({'; '.join(where)})" for ruling, where in places.items()]

    @property
    def reminders(self) -> list[str]:
        table = self.dispute.round.table
        pays = [f"{place_of(each)}: {words}" for each in self.findings for words in pay_reminders(table, each.line)]
        return pays + dispute_reminders(table, self.findings)

    @property
    def changes(self) -> list[str]:
        return changes(self.dispute.record, self.settlement)

    @property
    def remarks(self) -> list[str]:
        """All that a supervisor should read before acting on the amounts."""
        rulings = [f"Our ruling, not a printed rule: {ruling}" for ruling in self.rulings]
        paytables = (each.line.paytable for each in self.findings)
        house = dict.fromkeys(f"This round uses {each.label}." for each in paytables if each and each.is_house)
        remarks = [*self.changes, self.irregularity, *house, *rulings, *self.reminders, *self.settlement.warnings]
        return list(filter(None, remarks))

    @property
    def irregularity(self) -> str:
        found = self.dispute.irregularity
        if found is None:
            return ""
        return f"{found} The amounts here are without {faces(found.extra)}." if found.extra else str(found)
