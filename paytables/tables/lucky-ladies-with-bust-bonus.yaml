name: Lucky Ladies with Bust Bonus
game: lucky-ladies
decks: 6
limits: {min: 5, max: 300, side-min: 1, side-max: 25}
floor-call: 1000
paytables:
  lucky-ladies: PT-FLT-LL-03
  bust-bonus: PT-FLT-BB-01
