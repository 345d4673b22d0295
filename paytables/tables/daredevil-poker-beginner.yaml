name: Daredevil Poker, beginner
game: daredevil-poker
decks: 1
limits: {min: 5, max: 100}
floor-call: 1000
paytables:
  ante: PT-FLT-AW-01
  odds: PT-FLT-OD-01
