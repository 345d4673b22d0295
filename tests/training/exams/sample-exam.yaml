format: 1
name: Sample exam
minutes: 5
pass-marks: {overall: 50%, side-wagers: 100%}
table: {game: ride-free-nv, paytables: {hedge-22: PT-FLT-SB1-01}}
questions:
  - {seat: 1, wager: main, hand: 1, dealer: 9h Th,
     seats: [{bets: {main: 35}, cards: As Ks}]}
  - {seat: 1, wager: hedge-22, dealer: 6h Th 6d,
     seats: [{bets: {main: 10, hedge-22: 5}, cards: Ts 9s}]}
  - {ask: Hand totals, dealer: 2h As 4d 5c 9s}
