"""A paytable in a list to choose from, with its house edge."""

from dataclasses import dataclass

from dealerpad.engine.odds import Figures, Terms, exact_odds, paytable_warnings, percent, why_no_figure
from dealerpad.engine.paytables import HOUSE_MARK, Paytable
from dealerpad.floor.tables.descriptions import pays_in_brief
from dealerpad.floor.tables.drafts import approved_base


@dataclass
class Candidate:
    group: str
    paytable: Paytable
    terms: Terms
    note: str = ""  # beside its name
    objection: str = ""  # why it cannot be chosen
    edge: str = ""  # once it is counted, in a list that compares them

    @property
    def title(self) -> str:
        return "  ·  ".join(filter(None, (self.paytable.id, self.note, self.edge)))

    @property
    def detail(self) -> str:
        return pays_in_brief(self.paytable) + (f"\n{HOUSE_MARK.capitalize()}" if self.paytable.is_house else "")

    @property
    def figures(self) -> Figures | None:
        return None if why_no_figure(self.paytable) else exact_odds(self.paytable, self.terms)


def house_warnings(paytable: Paytable, terms: Terms) -> str:
    """Ask only once the odds are counted. An approved paytable is not the house's to mend, so it gets none."""
    return "\n".join(paytable_warnings(paytable, terms, approved_base(paytable))) if paytable.is_house else ""


def edge_words(figures: Figures | None) -> str:
    if figures is None or figures.house_edge is None:
        return ""
    words = "favors the player" if figures.house_edge < 0 else f"edge {percent(figures.house_edge)}"
    return f"{words} at your meter" if figures.break_even_meter else words
