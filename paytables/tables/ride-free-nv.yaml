name: Ride Free (Nevada)
game: ride-free-nv
decks: 6
limits: {min: 5, max: 1000, side-min: 1, side-max: 100}
floor-call: 1000
paytables:
  hedge-22: PT-FLT-SB1-01
  silver-stack: PT-FLT-SB2-01
