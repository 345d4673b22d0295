"""A paytable in a list to choose from, with its house edge."""

from dataclasses import dataclass, replace

from dealerpad.engine.games import GAMES, Game
from dealerpad.engine.odds import Figures, Terms, exact_odds, paytable_warnings, percent, why_no_figure
from dealerpad.engine.paytables import HOUSE_MARK, Paytable
from dealerpad.engine.table_rules import deck_counts
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.files.approved_paytables import CHARTS
from dealerpad.files.library import Library
from dealerpad.floor.tables import edits
from dealerpad.floor.tables.descriptions import pays_in_brief
from dealerpad.floor.tables.drafts import approved_base
from dealerpad.floor.tables.edits import UNSET_METER
from dealerpad.simulation.examples.plain_tables import usual_decks

_RULED_OUT = "Not allowed at this table"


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


def terms_for(table: Table, wager: Wager, paytable: Paytable) -> Terms:
    """The terms on which this wager would offer the paytable."""
    sensor = table.sensors.get(wager)
    if sensor is None:
        return Terms(table.decks) if wager in SENSORS else Terms.at(table, paytable)
    terms = Terms.at(replace(table, jackpots=(sensor._replace(paytable=paytable),)), paytable)
    return replace(terms, meter=None) if sensor.meter == UNSET_METER else terms


def candidates_for(library: Library, table: Table, wager: Wager) -> list[Candidate]:
    candidates = []
    for paytable in edits.offered(table, wager, library):
        objection = edits.objection(table, wager, paytable)
        terms = replace(terms_for(table, wager, paytable), decks=usual_decks(paytable, table.decks))
        note = "yours" if paytable == edits.in_use(table).get(wager) else ""
        if table.decks not in paytable.decks:
            note = f"for {deck_counts(paytable.decks)}"
        candidates.append(Candidate(_RULED_OUT if objection else paytable.title, paytable, terms, note, objection))
    groups = list(dict.fromkeys(candidate.group for candidate in candidates))
    return sorted(candidates, key=lambda each: (bool(each.objection), groups.index(each.group)))


def own_and_approved(library: Library, game: Game) -> list[Candidate]:
    """The house's paytables of every game, then those of one game that can be copied."""

    def listed(group: str, paytable: Paytable, note: str = "") -> Candidate:
        return Candidate(group, paytable, Terms(usual_decks(paytable)), note)

    own = [each for any_game in GAMES.values() for each in library.paytables(any_game) if each.is_house]
    approved = [each for each in library.paytables(game) if not each.is_house and each.kind not in CHARTS]
    return [
        *(listed(f"Your own: {each.game.title}", each, "" if each.title in each.id else each.title) for each in own),
        *(listed(f"Approved: {each.title}", each) for each in approved),
    ]
