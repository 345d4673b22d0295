name: Lucky Ladies with 21+3 and Top 3
game: lucky-ladies
decks: 6
limits: {min: 5, max: 300, side-min: 1, side-max: 25}
floor-call: 1000
paytables:
  lucky-ladies: PT-FLT-LL-03
  21+3: PT-FLT-213XT-01
  top-3: PT-FLT-TOP3-01
