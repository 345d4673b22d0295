name: Ride Free (Washington) with 21+3
game: ride-free-wa
decks: 6
limits: {min: 5, max: 300, side-min: 1, side-max: 25}
floor-call: 1000
paytables:
  hedge-22: PT-FLT-SB1-01
  silver-stack: PT-FLT-SB2-01
  21+3: PT-FLT-213XT-01
