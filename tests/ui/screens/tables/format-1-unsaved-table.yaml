format: 1
table:
  name: Pit 2
  game: ride-free-nv
  decks: 6
  limits: {min: 5, max: 1000, side-min: 1, side-max: 100}
  paytables:
    hedge-22: PT-FLT-SB1-01
    silver-stack: PT-FLT-SB2-01
  floor-call: 1000
typed:
  limits/max: "1,25"
replaces: pit-1
start:
  name: Pit 1
  game: ride-free-nv
  decks: 6
  limits: {min: 5, max: 1000, side-min: 1, side-max: 100}
  paytables:
    hedge-22: PT-FLT-SB1-01
    silver-stack: PT-FLT-SB2-01
  floor-call: 1000
