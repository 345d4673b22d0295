name: Ride Free (Nevada) with Silver Stack
game: ride-free-nv
decks: 6
limits: {min: 5, max: 500, side-min: 1, side-max: 50}
floor-call: 1000
paytables:
  silver-stack: PT-FLT-SB2-01
