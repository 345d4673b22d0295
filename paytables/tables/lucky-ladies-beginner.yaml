name: Lucky Ladies, beginner
game: lucky-ladies
decks: 6
limits: {min: 5, max: 100, side-min: 1, side-max: 10}
floor-call: 1000
paytables:
  lucky-ladies: PT-FLT-LL-03
