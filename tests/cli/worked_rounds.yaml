# Whole rounds with the results that the approved rules and our rulings give them.
#
#   net      each seat's gain on each wager, all of its hands together; null while it is pending
#   meters   what the meters show afterward
#   warned   the result has a warning
#   flagged  some line rests on a ruling
#   error    the round is refused, and the message has this word in it

- name: dealer 22 pushes a free split and double; the side wagers pay
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: 6h Th 6d
    seats:
    - seat: 1
      bets: {main: 25, hedge-22: 5, silver-stack: 5}
      cards: 8s 8d
      split: [8s 3c double Kh, 8d Kd]
  net:
    1: {main: '0.00', hedge-22: '100.00', silver-stack: '50.00'}

- name: a winning free double pays the lammer
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: 9c 8d
    seats:
    - seat: 1
      bets: {main: 25}
      cards: 6s 5d double 9h
  net:
    1: {main: '50.00'}

- name: a losing free double loses only the original wager
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: Tc 9d
    seats:
    - seat: 1
      bets: {main: 25}
      cards: 6s 4d double 2h
  net:
    1: {main: '-25.00'}

- name: 'soft 19 is no hard 9: its double is paid for'
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: Tc Kd
    seats:
    - seat: 1
      bets: {main: 10}
      cards: As 8d double 5h
  net:
    1: {main: '-20.00'}

- name: a busted original hand, a winning lammer
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: 9c 8d
    seats:
    - seat: 1
      bets: {main: 15}
      cards: 7s 7d
      split: [7s 8c Kh, 7d Ac]
  net:
    1: {main: '0.00'}

- name: a paid double on a lammer hand loses real money only
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: Tc 9d
    seats:
    - seat: 1
      bets: {main: 10}
      cards: 2s 2d
      split: [2s 9c double Th, 2d 6c double 3h]
  net:
    1: {main: '10.00'}

- name: tens split for money and earn no lammer
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: 9c Td
    seats:
    - seat: 1
      bets: {main: 10, silver-stack: 5}
      cards: Ks Qd
      split: [Ks 8c, Qd 7h]
  net:
    1: {main: '-20.00', silver-stack: '-5.00'}

- name: seven lammers
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: 9c 8d
    seats:
    - seat: 1
      bets: {main: 10, silver-stack: 2}
      cards: 4s 4d
      split: [4s 5c double Th, 4h 6c double 9h, 4c 7c double 8h, 4d 5d double Kc]
  net:
    1: {main: '80.00', silver-stack: '2000.00'}

- name: a split 21 pushes against 22 and a blackjack wins
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: Kc 2d Qs
    seats:
    - seat: 1
      bets: {main: 10}
      cards: As Ad
      split: [As Kh, Ad 9h]
    - seat: 2
      bets: {main: 15}
      cards: Ah Js
  net:
    1: {main: '0.00'}
    2: {main: '22.50'}

- name: 'Washington: Hedge 22 pays whatever the player holds'
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: 5s 7s Ks
    seats:
    - seat: 1
      bets: {main: 10, hedge-22: 5}
      cards: Kh Qd Jc
  net:
    1: {main: '-10.00', hedge-22: '250.00'}

- name: 'Nevada: Hedge 22 loses on a hand over 29'
  round:
    table:
      game: ride-free-nv
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: 5s 7s Ks
    seats:
    - seat: 1
      bets: {main: 10, hedge-22: 5}
      cards: Kh Qd Jc
    - seat: 2
      bets: {main: 10, hedge-22: 5}
      cards: Kd 9d Jh
  net:
    1: {main: '-10.00', hedge-22: '-5.00'}
    2: {main: '-10.00', hedge-22: '250.00'}

- name: a maximum per round is shared in proportion
  round:
    table:
      game: ride-free-nv
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
      max-payout: {amount: 600, per: round}
    dealer: 5s 7s Ks
    seats:
    - seat: 1
      bets: {main: 10, hedge-22: 5}
      cards: Kh Qd
    - seat: 2
      bets: {main: 10, hedge-22: 10}
      cards: Kd 9d
  net:
    1: {main: '0.00', hedge-22: '200.00'}
    2: {main: '0.00', hedge-22: '400.00'}

- name: Silver Stack and Hedge 22 lose to a dealer blackjack
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: As Kd
    seats:
    - seat: 1
      bets: {main: 20, insurance: 10, hedge-22: 5, silver-stack: 5}
      cards: 8h 8c
  net:
    1: {main: '-20.00', insurance: '20.00', hedge-22: '-5.00', silver-stack: '-5.00'}

- name: 'several aces do not bust: hard 12 against a bust'
  round:
    table: {game: lucky-ladies, decks: 6}
    dealer: 6c Td 9s
    seats:
    - seat: 1
      bets: {main: 10}
      cards: 5h Ac Ad 5s
  net:
    1: {main: '10.00'}

- name: one of three aces counts 11
  round:
    table: {game: lucky-ladies, decks: 6}
    dealer: Tc 8d
    seats:
    - seat: 1
      bets: {main: 10}
      cards: Ah Ac Ad 6s
  net:
    1: {main: '10.00'}

- name: a split 21 pays even money
  round:
    table: {game: lucky-ladies, decks: 6}
    dealer: Tc Kd
    seats:
    - seat: 1
      bets: {main: 10}
      cards: Ah Ac
      split: [Ah Ks, Ac 5d]
  net:
    1: {main: '0.00'}

- name: even money
  round:
    table: {game: lucky-ladies, decks: 6}
    dealer: Ac Qd
    seats:
    - seat: 1
      bets: {main: 30, insurance: 15}
      cards: Ah Ks
  net:
    1: {main: '0.00', insurance: '30.00'}

- name: a doubled 21 ties a dealer 21
  round:
    table: {game: lucky-ladies, decks: 6}
    dealer: 7c 4d Ts
    seats:
    - seat: 1
      bets: {main: 10}
      cards: 6h 5s double Jd
  net:
    1: {main: '0.00'}

- name: surrender of an odd wager
  round:
    table:
      game: lucky-ladies
      decks: 6
      options: {surrender: true}
    dealer: Tc 9d
    seats:
    - seat: 1
      bets: {main: 15}
      cards: Th 6s surrender
  net:
    1: {main: '-7.50'}

- name: 3 to 2 is exact
  round:
    table: {game: lucky-ladies, decks: 6}
    dealer: 9c 9d
    seats:
    - seat: 1
      bets: {main: '1.15'}
      cards: Ah Ks
    - seat: 2
      bets: {main: '7.50'}
      cards: Ad Qs
  net:
    1: {main: '1.72'}
    2: {main: '11.25'}

- name: rounding down to the smallest chip
  round:
    table: {game: lucky-ladies, decks: 6, smallest-chip: '0.50'}
    dealer: 9c 9d
    seats:
    - seat: 1
      bets: {main: '7.50'}
      cards: Ad Qs
  net:
    1: {main: '11.00'}

- name: queens of hearts with a dealer blackjack
  round:
    table:
      game: lucky-ladies
      decks: 6
      paytables: {lucky-ladies: PT-FLT-LL-03, 21+3: PT-FLT-213XT-01, top-3: PT-FLT-TOP3-01, bust-bonus: PT-FLT-BB-01}
    dealer: Kc Ad
    seats:
    - seat: 1
      bets: {main: 10, lucky-ladies: 5}
      cards: Qh Qh
  net:
    1: {main: '-10.00', lucky-ladies: '5000.00'}

- name: suited A-9 is a Suited 20
  round:
    table:
      game: lucky-ladies
      decks: 6
      paytables: {lucky-ladies: PT-FLT-LL-03, 21+3: PT-FLT-213XT-01, top-3: PT-FLT-TOP3-01, bust-bonus: PT-FLT-BB-01}
    dealer: Kc 9d
    seats:
    - seat: 1
      bets: {main: 10, lucky-ladies: 5}
      cards: As 9s
  net:
    1: {main: '10.00', lucky-ladies: '45.00'}

- name: LL-04 pays a queen of hearts without a 20
  round:
    table:
      game: lucky-ladies
      decks: 6
      paytables: {lucky-ladies: PT-FLT-LL-04}
    dealer: Kc 9d
    seats:
    - seat: 1
      bets: {main: 10, lucky-ladies: 5}
      cards: Qh 7s
  net:
    1: {main: '-10.00', lucky-ladies: '10.00'}

- name: Q-K-A is a straight, K-A-2 is not
  round:
    table:
      game: lucky-ladies
      decks: 6
      paytables: {lucky-ladies: PT-FLT-LL-03, 21+3: PT-FLT-213XT-01, top-3: PT-FLT-TOP3-01, bust-bonus: PT-FLT-BB-01}
    dealer: Ac 9d
    seats:
    - seat: 1
      bets: {main: 10, 21+3: 5}
      cards: Qh Ks
    - seat: 2
      bets: {main: 10, 21+3: 5}
      cards: Kh 2s 8d
  net:
    1: {main: '0.00', 21+3: '50.00'}
    2: {main: '0.00', 21+3: '-5.00'}

- name: suited trips fall to trips where there is no such row
  round:
    table:
      game: lucky-ladies
      decks: 6
      paytables: {lucky-ladies: PT-FLT-LL-03, 21+3: PT-FLT-213XT-01, top-3: PT-FLT-TOP3-01, bust-bonus: PT-FLT-BB-01}
    dealer: 9c Td
    seats:
    - seat: 1
      bets: {main: 10, 21+3: 5, top-3: 5}
      cards: 9c 9c
  net:
    1: {main: '-10.00', 21+3: '100.00', top-3: '1350.00'}

- name: 8-8-8 replaces the pay for an 8 up
  round:
    table:
      game: lucky-ladies
      decks: 6
      paytables: {lucky-ladies: PT-FLT-LL-03, 21+3: PT-FLT-213XT-01, top-3: PT-FLT-TOP3-01, bust-bonus: PT-FLT-BB-01}
    dealer: 8c 8d 8s
    seats:
    - seat: 1
      bets: {main: 10, bust-bonus: 5}
      cards: Th 5s 9d
  net:
    1: {main: '-10.00', bust-bonus: '125.00'}

- name: Bust Bonus is returned against a dealer blackjack
  round:
    table:
      game: lucky-ladies
      decks: 6
      paytables: {lucky-ladies: PT-FLT-LL-03, 21+3: PT-FLT-213XT-01, top-3: PT-FLT-TOP3-01, bust-bonus: PT-FLT-BB-01}
    dealer: Kc Ad
    seats:
    - seat: 1
      bets: {main: 10, bust-bonus: 5}
      cards: Th 5s
  net:
    1: {main: '-10.00', bust-bonus: '0.00'}
  flagged: true

- name: a $5 jackpot wager multiplies dollars and is not returned
  round:
    table:
      game: lucky-ladies
      decks: 6
      jackpot-type: progressive
      jackpots:
      - {wager: 5, meter: 50000, seed: 10000, paytable: PT-BJS-213-01}
    dealer: 9c Td
    seats:
    - seat: 1
      bets: {main: 10, jackpot-1: 5}
      cards: Kc 4c 5d
  net:
    1: {main: '0.00', jackpot-1: '10.00'}
  meters: {jackpot-1: '50000.00'}

- name: two percentage winners are paid in turn
  round:
    table:
      game: lucky-ladies
      decks: 6
      jackpot-type: progressive
      jackpots:
      - {wager: 1, meter: 50000, seed: 10000, paytable: PT-BJS-LL-34, suit: spades}
    dealer: Kc Ad
    seats:
    - seat: 1
      bets: {main: 10, jackpot-1: 1}
      cards: Qh Qh
    - seat: 5
      bets: {main: 10, jackpot-1: 1}
      cards: Qh Qh
  net:
    1: {main: '-10.00', jackpot-1: '4499.00'}
    5: {main: '-10.00', jackpot-1: '4999.00'}
  meters: {jackpot-1: '40500.00'}
  flagged: true

- name: or they share
  round:
    table:
      game: lucky-ladies
      decks: 6
      jackpot-winners: share
      jackpot-type: progressive
      jackpots:
      - {wager: 1, meter: 50000, seed: 10000, paytable: PT-BJS-LL-34, suit: spades}
    dealer: Kc Ad
    seats:
    - seat: 1
      bets: {main: 10, jackpot-1: 1}
      cards: Qh Qh
    - seat: 5
      bets: {main: 10, jackpot-1: 1}
      cards: Qh Qh
  net:
    1: {main: '-10.00', jackpot-1: '2499.00'}
    5: {main: '-10.00', jackpot-1: '2499.00'}
  meters: {jackpot-1: '45000.00'}

- name: the specific suit empties the meter to its seed
  round:
    table:
      game: lucky-ladies
      decks: 6
      jackpot-type: progressive
      jackpots:
      - {wager: 1, meter: 50000, seed: 10000, paytable: PT-BJS-LL-34, suit: spades}
    dealer: Ks As
    seats:
    - seat: 1
      bets: {main: 10, jackpot-1: 1}
      cards: Qh Qh
  net:
    1: {main: '-10.00', jackpot-1: '49999.00'}
  meters: {jackpot-1: '10000.00'}

- name: LL/JP 7 in Lucky Ladies
  round:
    table:
      game: lucky-ladies
      decks: 4
      jackpot-type: progressive
      jackpots:
      - {wager: 1, meter: 50000, seed: 10000, paytable: LL/JP 7, suit: hearts}
    dealer: 9c 9d
    seats:
    - seat: 1
      bets: {main: 10, jackpot-1: 1}
      cards: Ks Ks
  net:
    1: {main: '10.00', jackpot-1: '9.00'}
  flagged: true

- name: LL/JP 7 in Ride Free
  round:
    table:
      game: ride-free-wa
      decks: 4
      jackpot-type: progressive
      jackpots:
      - {wager: 1, meter: 50000, seed: 10000, paytable: LL/JP 7}
    dealer: 9c 9d
    seats:
    - seat: 1
      bets: {main: 10, jackpot-1: 1}
      cards: Ks Ks
  net:
    1: {main: '10.00', jackpot-1: '19.00'}
  flagged: true

- name: blackjack and Matched 20 beat a dealer blackjack; suited insurance pays 5
  round:
    table:
      game: players-edge-21
      decks: 6
      options: {matched-20: true}
    dealer: As Ks
    seats:
    - seat: 1
      bets: {main: 10, insurance: 5}
      cards: Ah Jd
    - seat: 2
      bets: {main: 10}
      cards: Qc Qc
  net:
    1: {main: '15.00', insurance: '25.00'}
    2: {main: '10.00'}

- name: a 5-card 21 beats a dealer 21
  round:
    table: {game: players-edge-21, decks: 6}
    dealer: 7c 4d Ks
    seats:
    - seat: 1
      bets: {main: 10}
      cards: 2h 3s 4d 5c 7h
  net:
    1: {main: '15.00'}

- name: no chart with two decks
  round:
    table: {game: players-edge-21, decks: 2}
    dealer: 7c 4d Ks
    seats:
    - seat: 1
      bets: {main: 10}
      cards: 6d 7d 8d
  net:
    1: {main: '10.00'}

- name: no chart after a double
  round:
    table: {game: players-edge-21, decks: 6}
    dealer: 9c 9d
    seats:
    - seat: 1
      bets: {main: 10}
      cards: 6d 7d double 8d
  net:
    1: {main: '20.00'}

- name: capped double-doubles, then a rescue
  round:
    table:
      game: players-edge-21
      decks: 6
      limits: {min: 5, max: 300}
      options: {double-double: true}
    dealer: 9c 9d
    seats:
    - seat: 1
      bets: {main: 100}
      cards: 2h 3s double 2d double 4c double 2s rescue
  net:
    1: {main: '-400.00'}

- name: a double for less, rescued
  round:
    table: {game: players-edge-21, decks: 6}
    dealer: 9c 9d
    seats:
    - seat: 1
      bets: {main: 25}
      cards: 5h 6s double $10 2d rescue
  net:
    1: {main: '-25.00'}

- name: Super Bonus and both envies
  round:
    table:
      game: players-edge-21
      decks: 6
      options: {super-bonus: true, sevens-envy: true}
    dealer: 7c Kd
    seats:
    - seat: 1
      bets: {main: 25}
      cards: 7d 7d 7d
    - seat: 2
      bets: {main: 10}
      cards: 7h Qs
    - seat: 3
      bets: {main: 10}
      cards: 9h 9s
  net:
    1: {main: '75.00', super-bonus: '5000.00'}
    2: {main: '0.00', envy: '150.00'}
    3: {main: '10.00', envy: '50.00'}

- name: each card matches
  round:
    table:
      game: players-edge-21
      decks: 6
      paytables: {match-up: PT-FLT-PE-DM-01, match-down: PT-FLT-PE-DM-01}
    dealer: Kc Qd
    seats:
    - seat: 1
      bets: {main: 10, match-up: 5, match-down: 5}
      cards: Kc Kh
  net:
    1: {main: '0.00', match-up: '65.00', match-down: '-5.00'}

- name: the hole card makes trips for Monster Match only
  round:
    table:
      game: players-edge-21
      decks: 6
      jackpot-type: progressive
      jackpots:
      - {wager: 1, meter: 50000, seed: 10000, paytable: PT-BJS-PE-BJ-01}
      - {wager: 1, meter: 50000, seed: 10000, paytable: PT-BJS-PE-MM-04}
    dealer: Kc 9h
    seats:
    - seat: 1
      bets: {main: 10, jackpot-1: 1, jackpot-2: 1}
      cards: 9h 9d
  net:
    1: {main: '-10.00', jackpot-1: '-1.00', jackpot-2: '19.00'}

- name: a missing kicker loses
  round:
    table:
      game: daredevil-poker
      paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-01}
    dealer: As Ac 9s 7c 5d 3h 2s
    seats:
    - seat: 1
      bets: {ante: 10, odds: 10}
      cards: Ah Ad Qd 8c 6h 4d Jc
      play: Ah Ad
  net:
    1: {ante: '-10.00', odds: '-10.00'}

- name: three cards with the better kicker pay 2
  round:
    table:
      game: daredevil-poker
      paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-01}
    dealer: As Ac 9s 7c 5d 3h 2s
    seats:
    - seat: 1
      bets: {ante: 10, odds: 10}
      cards: Ah Ad Qd 8c 6h 4d Jc
      play: Ah Ad Qd
  net:
    1: {ante: '20.00', odds: '-10.00'}

- name: four cards that match lose to the fifth
  round:
    table:
      game: daredevil-poker
      paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-01}
    dealer: As Ac 9s 7c 5d 3h 2s
    seats:
    - seat: 1
      bets: {ante: 10, odds: 10}
      cards: Ah Ad 9d 7h 6h 4d 2c
      play: Ah Ad 9d 7h
  net:
    1: {ante: '-10.00', odds: '-10.00'}

- name: four cards pay 1.2; Odds sees all seven
  round:
    table:
      game: daredevil-poker
      paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-01}
    dealer: As Ac 9s 7c 5d 3h 2s
    seats:
    - seat: 1
      bets: {ante: 15, odds: 15}
      cards: Kh Kd 8d 8c 8h 4d Jc
      play: Kh Kd 8d 8c
  net:
    1: {ante: '18.00', odds: '75.00'}

- name: four hearts are no flush
  round:
    table:
      game: daredevil-poker
      paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-01}
    dealer: As Ac 9s 7c 5d 3h 2s
    seats:
    - seat: 1
      bets: {ante: 10, odds: 10}
      cards: Kh Jh 8h 6h 4h 4d 2c
      play: Kh Jh 8h 6h
  net:
    1: {ante: '-10.00', odds: '30.00'}

- name: one card pays 10
  round:
    table:
      game: daredevil-poker
      paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-01}
    dealer: Ks Jc 9s 7c 5d 3h 2s
    seats:
    - seat: 1
      bets: {ante: 10, odds: 10}
      cards: Ah Qd 8c 6h 4d Jd 2c
      play: Ah
  net:
    1: {ante: '100.00', odds: '-10.00'}

- name: the dealer does not qualify
  round:
    table:
      game: daredevil-poker
      paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-02, safety-net: PT-FLT-DNQ-01}
    dealer: Qs Jc 9s 7c 5d 3h 2s
    seats:
    - seat: 1
      bets: {ante: 10, odds: 10, safety-net: 5}
      cards: 8h 8d 8c 6h 4d Kd 2c
      play: 8h 8d
  net:
    1: {ante: '0.00', odds: '0.00', safety-net: '150.00'}

- name: the dealer's wheel is a straight
  round:
    table:
      game: daredevil-poker
      paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-01}
    dealer: As 2c 3s 4c 5d 9h Js
    seats:
    - seat: 1
      bets: {ante: 10, odds: 10}
      cards: Kh Kd Kc 6h 8d Jd 2h
      play: Kh Kd Kc
  net:
    1: {ante: '-10.00', odds: '-10.00'}

- name: the kicker beside two pair is the best card left, not a third pair
  round:
    table:
      game: daredevil-poker
      paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-01}
    dealer: As Ac 6s 6c 3s 3d Qc
    seats:
    - seat: 1
      bets: {ante: 10, odds: 10}
      cards: Ah Ad 6h 6d Qd 8c 2h
      play: Ah Ad 6h 6d Qd
  net:
    1: {ante: '0.00', odds: '-10.00'}

- name: the ace plays low in a 4-card straight flush
  round:
    table:
      game: daredevil-poker
      paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-01, flush: PT-FLT-HCF-FB-01, straight-flush: PT-FLT-HCF-SF-01, prime-7: PT-FLT-P7-01}
    dealer: As Ac 9s 7c 5d 3h 2s
    seats:
    - seat: 1
      bets: {ante: 10, odds: 10, flush: 5, straight-flush: 5, prime-7: 5}
      cards: Ad 2d 3d 4d Kd 8h Jc
      play: Ad 2d 3d 4d Kd
  net:
    1: {ante: '10.00', odds: '30.00', flush: '50.00', straight-flush: '300.00', prime-7: '20.00'}

- name: a steel wheel is no royal
  round:
    table:
      game: daredevil-poker
      paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-01}
    dealer: Ks Jc 9s 7c 6d 3h 2s
    seats:
    - seat: 1
      bets: {ante: 10, odds: 10}
      cards: Ad 2d 3d 4d 5d 8h Js
      play: Ad 2d 3d 4d 5d
  net:
    1: {ante: '10.00', odds: '1000.00'}

- name: a fixed pay, though the row below would pay more
  round:
    table:
      game: daredevil-poker
      paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-04}
    dealer: As Ac 9s 7c 5d 3h 2s
    seats:
    - seat: 1
      bets: {ante: 100, odds: 100}
      cards: 9h Th Jh Qh Kh Ah 2c
      play: Th Jh Qh Kh Ah
  net:
    1: {ante: '100.00', odds: '25000.00'}
  flagged: true

- name: envy goes to the other seats on that sensor, multiplied
  round:
    table:
      game: daredevil-poker
      paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-01}
      jackpot-type: progressive
      jackpots:
      - {wager: 5, meter: 50000, seed: 10000, paytable: PT-BJS-7CL-E01}
    dealer: As Ac 9s 7c 5d 3h 2s
    seats:
    - seat: 1
      bets: {ante: 10, odds: 10, jackpot-1: 5}
      cards: Th Jh Qh Kh Ah Kc Qc
      play: Th Jh Qh Kh Ah
    - seat: 2
      bets: {ante: 10, odds: 10, jackpot-1: 5}
      cards: 2c 4c 6d 8d Td Js Ks
      play: Ks
    - seat: 3
      bets: {ante: 10, odds: 10}
      cards: 2d 4d 6c 8c Tc Jd Kd
      play: Kd
  net:
    1: {ante: '10.00', odds: '10000.00', jackpot-1: '49995.00'}
    2: {ante: '-10.00', odds: '-10.00', jackpot-1: '-5.00', envy: '1250.00'}
    3: {ante: '-10.00', odds: '-10.00'}

- name: the up-card alone decides 21+3
  round:
    table:
      game: lucky-ladies
      decks: 6
      paytables: {lucky-ladies: PT-FLT-LL-03, 21+3: PT-FLT-213XT-01, top-3: PT-FLT-TOP3-01, bust-bonus: PT-FLT-BB-01}
    dealer: 9c
    seats:
    - seat: 1
      bets: {main: 10, 21+3: 5}
      cards: Th Js
  net:
    1: {main: null, 21+3: '50.00'}

- name: Silver Stack waits until the hands are played
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: 6h
    seats:
    - seat: 1
      bets: {main: 10, silver-stack: 5}
      cards: 8s 8d
  net:
    1: {main: null, silver-stack: null}

- name: the dealer stopped on soft 17
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: 6c Ad
    seats:
    - seat: 1
      bets: {main: 10}
      cards: Th 8s
  net:
    1: {main: null}

- name: no draw is needed after a bust
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: 6c Td
    seats:
    - seat: 1
      bets: {main: 10}
      cards: Th 5s 9d
  net:
    1: {main: '-10.00'}

- name: but Hedge 22 needs it
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: 6c Td
    seats:
    - seat: 1
      bets: {main: 10, hedge-22: 5}
      cards: Th 5s 9d
  net:
    1: {main: '-10.00', hedge-22: null}

- name: Top 3 without 21+3 is settled, with a warning
  round:
    table:
      game: lucky-ladies
      decks: 6
      paytables: {lucky-ladies: PT-FLT-LL-03, 21+3: PT-FLT-213XT-01, top-3: PT-FLT-TOP3-01, bust-bonus: PT-FLT-BB-01}
    dealer: 9c Td
    seats:
    - seat: 1
      bets: {main: 10, top-3: 5}
      cards: 9h 9d
  net:
    1: {main: '-10.00', top-3: '450.00'}
  warned: true

- name: Ante unequal to Odds is settled, with a warning
  round:
    table:
      game: daredevil-poker
      paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-01}
    dealer: As Ac 9s 7c 5d 3h 2s
    seats:
    - seat: 1
      bets: {ante: 10, odds: 5}
      cards: Ah Ad Qd 8c 6h 4d Jc
      play: Ah Ad Qd
  net:
    1: {ante: '20.00', odds: '-5.00'}
  warned: true

- name: the same card twice in one deck
  round:
    table:
      game: daredevil-poker
      paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-01}
    dealer: As Ac 9s 7c 5d 3h 2s
    seats:
    - seat: 1
      bets: {ante: 10, odds: 10}
      cards: As Ad Qd 8c 6h 4d Jc
      play: As
  error: seat

- name: a card played that was not dealt
  round:
    table:
      game: daredevil-poker
      paytables: {ante: PT-FLT-AW-01, odds: PT-FLT-OD-01}
    dealer: As Ac 9s 7c 5d 3h 2s
    seats:
    - seat: 1
      bets: {ante: 10, odds: 10}
      cards: Ah Ad Qd 8c 6h 4d Jc
      play: Kh
  error: seat

- name: a 10 in a Spanish shoe
  round:
    table: {game: players-edge-21, decks: 6}
    dealer: 9c 9d
    seats:
    - seat: 1
      bets: {main: 10}
      cards: Th 9s
  error: '10'

- name: the dealer drew to hard 17
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: Tc 7d 2s
    seats:
    - seat: 1
      bets: {main: 10}
      cards: Th 9s
  error: '17'

- name: a split of unequal cards
  round:
    table: {game: lucky-ladies, decks: 6}
    dealer: Tc 7d
    seats:
    - seat: 1
      bets: {main: 10}
      cards: 9h 8s
      split: [9h Ts, 8s Td]
  error: split

- name: a double on three cards
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: Tc 7d
    seats:
    - seat: 1
      bets: {main: 10}
      cards: 2h 3s 5d double 9c
  error: double

- name: surrender where it is not offered
  round:
    table:
      game: ride-free-nv
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: Tc 9d
    seats:
    - seat: 1
      bets: {main: 10}
      cards: Th 6s surrender
  error: surrender

- name: a paytable that the decks do not allow
  round:
    table:
      game: lucky-ladies
      decks: 2
      paytables: {lucky-ladies: PT-FLT-LL-03}
    dealer: Tc 9d
    seats:
    - seat: 1
      bets: {main: 10}
      cards: Th 9s
  error: deck

- name: a misspelled wager
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: Tc 9d
    seats:
    - seat: 1
      bets: {main: 10, silver-stak: 5}
      cards: Th 9s
  error: silver

- name: a negative wager
  round:
    table:
      game: ride-free-wa
      decks: 6
      paytables: {hedge-22: PT-FLT-SB1-01, silver-stack: PT-FLT-SB2-01}
    dealer: Tc 9d
    seats:
    - seat: 1
      bets: {main: -10}
      cards: Th 9s
  error: main
