# As the first release wrote it. Never edit it: every later release must read it.
table:
  name: Sample Pit
  game: lucky-ladies
  decks: 6
  limits: {min: 5, max: 500, side-min: 1, side-max: 25}
  options: {surrender: true, hit-soft-17: false, blackjack-pays: 6 to 5}
  paytables:
    lucky-ladies:
      id: Sample Ladies
      game: lucky-ladies
      based-on: PT-FLT-LL-03
      rows:
        Suited 20: 8 to 1
        Any 20: 3 to 1
    21+3: PT-FLT-213XT-01
  max-payout: {amount: 50000, per: round}
  smallest-chip: 0.50
  rounding: up
  jackpot-type: progressive
  jackpot-winners: share
  jackpots:
    - {paytable: PT-BJS-213-07, wager: 2, meter: 25000.50, seed: 10000, suit: hearts, contribution: 15%}
  floor-call: 1000
  reminders: {tax-form: 1200, tax-form-odds: 250, dispute: 100}
dealer: 9c 8d
seats:
  - seat: 1
    bets: {main: 25, lucky-ladies: 5}
    cards: Ks Qs
  - seat: 2
    bets: {main: 7}
    cards: Ah Kd
  - seat: 4
    bets: {main: 20}
    cards: 8s 8h
    split:
      - 8s 3c double $10 Kh
      - 8h 7d
  - seat: 7
    bets: {main: 10}
    cards: Th 6c surrender
