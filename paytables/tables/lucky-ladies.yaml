name: Lucky Ladies
game: lucky-ladies
decks: 6
limits: {min: 5, max: 300, side-min: 1, side-max: 25}
floor-call: 1000
paytables:
  lucky-ladies: PT-FLT-LL-03
  bust-bonus: PT-FLT-BB-01
  21+3: PT-FLT-213XT-01
  top-3: PT-FLT-TOP3-01
jackpot-type: progressive
jackpots:
  - {paytable: PT-BJS-LL-34, wager: 1, meter: 50000, seed: 10000, suit: spades}
  - {paytable: PT-BJS-213-07, wager: 1, meter: 25000, seed: 10000, suit: spades}
