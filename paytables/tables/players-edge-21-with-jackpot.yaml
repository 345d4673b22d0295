name: Player's Edge 21 with a jackpot
game: players-edge-21
decks: 6
limits: {min: 5, max: 300, side-min: 1, side-max: 25}
floor-call: 1000
paytables:
  match-up: PT-FLT-PE-DM-01
jackpot-type: progressive
jackpots:
  - {paytable: PT-BJS-PE-BJ-01, wager: 1, meter: 25000, seed: 10000}
