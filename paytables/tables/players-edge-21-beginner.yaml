name: Player's Edge 21, beginner
game: players-edge-21
decks: 6
limits: {min: 5, max: 100, side-min: 1, side-max: 10}
floor-call: 1000
paytables:
  match-up: PT-FLT-PE-DM-01
