name: Ride Free (Nevada), beginner
game: ride-free-nv
decks: 6
limits: {min: 5, max: 100, side-min: 1, side-max: 10}
floor-call: 1000
paytables:
  hedge-22: PT-FLT-SB1-01
