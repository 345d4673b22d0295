name: Ride Free (Washington) with Lucky Ladies
game: ride-free-wa
decks: 6
limits: {min: 5, max: 300, side-min: 1, side-max: 25}
floor-call: 1000
paytables:
  hedge-22: PT-FLT-SB1-01
  lucky-ladies: PT-FLT-LL-03
jackpot-type: progressive
jackpots:
  - {paytable: PT-BJS-LL-34, wager: 1, meter: 50000, seed: 10000, suit: spades}
