"""For each rule set, its built-in table and house tables that vary the options."""

from tests.training.dealing.scripts import table_of

_SENSOR = "wager: 5, meter: 20000, seed: 10000, suit: hearts"
HOUSES = {
    "ride-free-wa": [
        "{game: ride-free-wa, decks: 1, options: {surrender: true}, paytables: {silver-stack: PT-FLT-SB2-02}}",
        "{game: ride-free-wa, decks: 8, floor-call: 200, max-payout: {amount: 500, per: round}, jackpot-type: house,"
        " paytables: {hedge-22: PT-FLT-SB1-03, lucky-ladies: PT-FLT-LL-04},"
        f" jackpots: [{{paytable: PT-BJS-LL-30, {_SENSOR}}}]}}",
    ],
    "ride-free-nv": [
        "{game: ride-free-nv, decks: 2, options: {surrender: true}, limits: {min: 500, max: 5000}}",
        "{game: ride-free-nv, smallest-chip: 1, rounding: up, max-payout: {amount: 250, per: hand},"
        " paytables: {hedge-22: PT-FLT-SB1-02, silver-stack: PT-FLT-SB2-02}}",
    ],
    "lucky-ladies": [
        "{game: lucky-ladies, decks: 1, paytables: {lucky-ladies: PT-FLT-LL-06, bust-bonus: PT-FLT-BB-01},"
        " options: {blackjack-pays: 6 to 5, hit-soft-17: false, resplit-aces: false}}",
        "{game: lucky-ladies, options: {surrender: true}, smallest-chip: 1, limits: {min: 3, max: 50},"
        " paytables: {lucky-ladies: PT-FLT-LL-05, 21+3: PT-FLT-213-03}}",
    ],
    "players-edge-21": [
        "{game: players-edge-21, decks: 2, options: {matched-20: true}, paytables: {match-up: PT-FLT-PE-DM-05}}",
        "{game: players-edge-21, limits: {min: 5, max: 100},"
        " options: {double-double: true, matched-20: true, super-bonus: true, sevens-envy: true},"
        " paytables: {match-up: PT-FLT-PE-DM-02, match-down: PT-FLT-PE-DM-02}, jackpots: ["
        "{paytable: PT-BJS-PE-BJ-01, wager: 10, meter: 9000, seed: 9000},"
        "{paytable: PT-BJS-PE-MM-02, wager: 1, meter: 9000, seed: 5000}]}",
    ],
    "daredevil-poker": [
        "{game: daredevil-poker, limits: {min: 2, max: 40}, paytables: {ante: PT-FLT-AW-02, odds: PT-FLT-OD-04}}",
        "{game: daredevil-poker, floor-call: 100, jackpot-type: bonus, paytables: {ante: PT-FLT-AW-01,"
        " odds: PT-FLT-OD-02, flush: PT-FLT-HCF-FB-02}, jackpots: [{paytable: PT-BJS-7CL-E01, wager: 5, meter: 9000}]}",
    ],
}


def tables_of(game):
    return [table_of(text) for text in (game, *HOUSES[game])]
