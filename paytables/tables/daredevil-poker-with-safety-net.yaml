name: Daredevil Poker with Safety Net and Prime 7
game: daredevil-poker
decks: 1
limits: {min: 5, max: 300, side-min: 1, side-max: 25}
floor-call: 1000
paytables:
  ante: PT-FLT-AW-01
  odds: PT-FLT-OD-01
  safety-net: PT-FLT-DNQ-01
  prime-7: PT-FLT-P7-01
