name: Player's Edge 21 with both Match wagers
game: players-edge-21
decks: 6
limits: {min: 5, max: 300, side-min: 1, side-max: 25}
floor-call: 1000
paytables:
  match-up: PT-FLT-PE-DM-01
  match-down: PT-FLT-PE-DM-01
