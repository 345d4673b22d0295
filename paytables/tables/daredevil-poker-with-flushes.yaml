name: Daredevil Poker with both Flush wagers
game: daredevil-poker
decks: 1
limits: {min: 5, max: 300, side-min: 1, side-max: 25}
floor-call: 1000
paytables:
  ante: PT-FLT-AW-01
  odds: PT-FLT-OD-01
  flush: PT-FLT-HCF-FB-01
  straight-flush: PT-FLT-HCF-SF-01
