"""Short ways to write a round in a test."""

import json

from dealerpad.engine.settle import settle
from dealerpad.files.rounds import read_round

RIDE_FREE = {"game": "ride-free-wa", "paytables": {"hedge-22": "PT-FLT-SB1-01", "silver-stack": "PT-FLT-SB2-01"}}
NEVADA = RIDE_FREE | {"game": "ride-free-nv"}
LADIES = {
    "game": "lucky-ladies",
    "paytables": {"lucky-ladies": "PT-FLT-LL-03", "21+3": "PT-FLT-213XT-01", "bust-bonus": "PT-FLT-BB-01"},
}
EDGE = {"game": "players-edge-21", "paytables": {"match-up": "PT-FLT-PE-DM-01", "match-down": "PT-FLT-PE-DM-01"}}
DAREDEVIL = {
    "game": "daredevil-poker",
    "paytables": {"ante": "PT-FLT-AW-01", "odds": "PT-FLT-OD-01", "safety-net": "PT-FLT-DNQ-01"},
}


def seat(cards, bets=10, **more):
    """`bets` is the main wager alone, or every wager by name."""
    return {"bets": bets if isinstance(bets, dict) else {"main": bets}, "cards": cards, **more}


def with_options(table, *names, **more):
    return table | {"options": dict.fromkeys(names, True) | more}


def with_sensor(table, paytable, **more):
    return table | {"jackpots": [{"paytable": paytable, "meter": 50000, "seed": 10000, **more}]}


def settled(table, dealer, *seats):
    numbered = [{"seat": number, **each} for number, each in enumerate(seats, 1)]
    return settle(read_round(json.dumps({"table": table, "dealer": dealer, "seats": numbered})))


def nets(settlement, wager):
    """Every line of that wager, seat by seat, as text; None where it is pending."""
    return [None if line.net is None else f"{line.net:.2f}" for line in settlement.lines if line.wager == wager]
