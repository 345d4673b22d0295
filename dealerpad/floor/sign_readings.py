"""What the sign's meters showed in one round. The figure goes in the round's own table, where `settle` reads it."""

from dataclasses import replace

from dealerpad.engine.bad_bets import each_by_itself
from dealerpad.engine.disputes import Dispute
from dealerpad.engine.meters import progressives, settle_as_read, with_figures
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.results import Settlement
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager


def reading(dispute: Dispute, wager: Wager) -> Money | None:
    return None if wager in dispute.unread else dispute.round.table.sensors[wager].meter


def with_reading(dispute: Dispute, wager: Wager, meter: Money | None) -> Dispute:
    """None forgets it. The sign's word is taken over the table's seed, which is set aside for this round."""
    if meter == reading(dispute, wager):
        return dispute
    sensor, seeds = dispute.round.table.sensors[wager], dict(dispute.higher_seeds)
    seed = seeds.pop(wager, sensor.floor)
    shown = max(sensor.meter, seed) if meter is None else meter
    return replace(
        dispute,
        round=with_figures(dispute.round, [wager], shown, min(seed, shown)),
        unread=dispute.unread | {wager} if meter is None else dispute.unread - {wager},
        higher_seeds=seeds | {wager: seed} if shown < seed else seeds,
        record=None,
    )


def own_table(dispute: Dispute) -> Table:
    """With the seeds that were set aside put back."""
    for wager in dispute.higher_seeds:
        dispute = with_reading(dispute, wager, None)
    return dispute.round.table


def with_nothing_read(dispute: Dispute) -> Dispute:
    """For a round that has just come to its table, whose sign is another."""
    return replace(dispute, unread=progressives(dispute.round.table), higher_seeds={})


def seed_notes(dispute: Dispute) -> list[str]:
    sensors = dispute.round.table.sensors
    return [
        f"{wager.label}: the sign's {dollars(sensors[wager].meter)} is used, though the table's seed is higher, "
        f"at {dollars(seed)}."
        for wager, seed in dispute.higher_seeds.items()
    ]


def settled_round(dispute: Dispute) -> Settlement:
    """Raises ImpossibleError. A supervisor enters only the wagers in question, so a missing one is no fault."""
    settlement = settle_as_read(dispute.round, dispute.unread, dispute.higher_seeds)
    return replace(settlement, bad_bets=each_by_itself(dispute.round, settlement.bad_bets))
