format: 1
trainee: Ann Sample
trainee-id: c0a2677e
started: "2026-03-09 14:30:00"
ending: time ran out
resumed-at:
  - 2
milliseconds: 300000
answers:
  - {right: false, given: Pay $35, milliseconds: 4000, mistake: Paid even money.}
  - {right: true, given: Pay $125, milliseconds: 2500}
exam:
  format: 1
  name: Sample exam
  minutes: 5
  pass-marks: {overall: 50%, main-game: 0%, side-wagers: 100%}
  show-paytables: false
  table:
    game: ride-free-nv
    decks: 6
    paytables:
      hedge-22:
        id: Ours
        game: ride-free-nv
        based-on: PT-FLT-SB1-01
        rows:
          Dealer 22 (Suited): 40 to 1
          Dealer 22 (Same Color): 25 to 1
          Dealer 22 (Other): 8 to 1
  questions:
    - seat: 1
      wager: main
      hand: 1
      dealer: 9h Th
      seats:
        - seat: 1
          bets: {main: 35}
          cards: As Ks
    - seat: 1
      wager: hedge-22
      dealer: 6h Th 6d
      seats:
        - seat: 1
          bets: {main: 10, hedge-22: 5}
          cards: Ts 9s
    - ask: Hand totals
      dealer: 2h As 4d 5c 9s
