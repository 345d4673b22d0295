name: Daredevil Poker
game: daredevil-poker
decks: 1
limits: {min: 5, max: 300, side-min: 1, side-max: 25}
floor-call: 1000
paytables:
  ante: PT-FLT-AW-01
  odds: PT-FLT-OD-01
  safety-net: PT-FLT-DNQ-01
  prime-7: PT-FLT-P7-01
  flush: PT-FLT-HCF-FB-01
  straight-flush: PT-FLT-HCF-SF-01
jackpot-type: progressive
jackpots:
  - {paytable: PT-BJS-HCF-SF-E01, wager: 1, meter: 20000, seed: 5000}
  - {paytable: PT-BJS-7CL-E01, wager: 1, meter: 7500, seed: 2500}
