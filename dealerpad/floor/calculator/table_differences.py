"""How the table under a round differs from the one chosen at the top of the window."""

from dealerpad.engine.meters import progressives
from dealerpad.engine.money import dollars
from dealerpad.engine.table_rules import deck_counts
from dealerpad.engine.tables import Table
from dealerpad.floor.calculator.draft import Draft
from dealerpad.floor.sign_readings import own_table

_MOST_NAMED = 3


def table_note(draft: Draft, chosen: Table) -> str:
    """Nothing where only the meters of a dealt or saved round differ: those move all day, and the sign shows them."""
    own = own_table(draft.dispute)
    if own is chosen or own == chosen:
        return ""
    if (own.game, own.title) != (chosen.game, chosen.title):
        return f"This round is at {own.title}, not at the table chosen above."
    found = _rules(own, chosen) + _paytables(own, chosen) + (_meters(own, chosen) if draft.adjusted else [])
    if not found:
        return ""
    named = "; ".join(found[:_MOST_NAMED]) + ("; and more" if len(found) > _MOST_NAMED else "")
    return f"{'Changed here' if draft.adjusted else 'This round differs from the table'}: {named}."


def _rules(own: Table, chosen: Table) -> list[str]:
    from dealerpad.floor.tables import descriptions  # most starts have no difference to name

    found = [deck_counts([own.decks])] if own.decks != chosen.decks else []
    for name in own.game.options:
        value, option = getattr(own.options, name), descriptions.OPTIONS[name]
        if value != getattr(chosen.options, name):
            switched = f"{option.title} is {'on' if value else 'off'}"
            found.append(descriptions.choice_words(name, value) if option.choices else switched)
    if own.jurisdiction is not chosen.jurisdiction:
        found.append(descriptions.jurisdiction_words(own.jurisdiction))
    if own.over_limit is not chosen.over_limit:
        found.append(descriptions.over_limit_words(own.over_limit))
    settings = {
        "other limits": ("limits",),
        "another maximum pay": ("max_payout",),
        "other rounding": ("smallest_chip", "rounding"),
        "other bonus charts": ("charts",),
        "other jackpot rules": ("jackpot_type", "jackpot_winners"),
        "other remedies for dealing errors": ("remedies",),
    }
    return found + [
        words for words, names in settings.items() if any(getattr(own, each) != getattr(chosen, each) for each in names)
    ]


def _paytables(own: Table, chosen: Table) -> list[str]:
    found = []
    for wager in {**own.paytables, **own.sensors, **chosen.paytables, **chosen.sensors}:
        paytable, sensor, usual = own.paytable_for(wager), own.sensors.get(wager), chosen.sensors.get(wager)
        if paytable != chosen.paytable_for(wager):
            found.append(f"{wager.label} on {paytable.label}" if paytable else f"no {wager.label}")
        elif sensor and usual and sensor.wager != usual.wager:
            found.append(f"{wager.label} costs {dollars(sensor.wager)}")
        elif sensor and usual and sensor.suit and usual.suit and sensor.suit != usual.suit:
            found.append(f"{wager.label} in {sensor.suit.word}")
    return found


def _meters(own: Table, chosen: Table) -> list[str]:
    """A progressive's meter belongs to the round, and its seed to the table."""
    name, figure = ("seed", "floor") if progressives(own) else ("meter", "meter")
    return [
        f"{wager.label} {name} {dollars(getattr(sensor, figure))}"
        for wager, sensor in own.sensors.items()
        if (usual := chosen.sensors.get(wager)) and getattr(usual, figure) != getattr(sensor, figure)
    ]
