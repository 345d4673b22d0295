# Daredevil Poker's lessons, in order, in the same form as blackjack.yaml.
lessons:
  - title: Your first round
    at: daredevil-poker-beginner
    text: >-
      Each player bets an Ante and an equal Odds, gets seven cards, and sets one to five of them on Play. You show your
      best five, and need king high or better to qualify. Then settle each seat from the right: the Ante on the cards
      played, and Odds on all seven.
    round: |
      dealer: 9c 9d Kh 7s 4c 3d 2h
      seats:
        - {seat: 3, bets: {ante: 10, odds: 10}, cards: 5h 6s 7d 8c 9h Qd 2s, play: 5h 6s 7d 8c 9h}

  - title: Fewer cards pay more
    at: daredevil-poker-beginner
    text: >-
      A winning Ante is paid by how many cards are on Play, so count them before you pay. Odds looks at all seven and
      needs a strong hand, so it often loses beside a winning Ante.
    round: |
      dealer: Kc Jd 9h 7s 4c 3d 2h
      seats:
        - {seat: 2, bets: {ante: 5, odds: 5}, cards: Ah Qs 9d 8c 5h 4d 2s, play: Ah}
        - {seat: 4, bets: {ante: 15, odds: 15}, cards: Th Ts 6d 6c Qh 3s 2c, play: Th Ts 6d 6c}

  - title: A missing kicker
    at: daredevil-poker-beginner
    text: >-
      When a player's pair equals yours, the kickers decide. A kicker left on Don't Play does not count, and a hand
      with no kicker loses to any of yours.
    round: |
      dealer: Qc Qd 9h 7s 4c 3d 2h
      seats:
        - {seat: 3, bets: {ante: 10, odds: 10}, cards: Qh Qs Ad 8c 6h 5d 2s, play: Qh Qs}

  - title: No qualifier, and Safety Net
    at: daredevil-poker
    text: >-
      With queen high or less you do not qualify, and every Ante pushes, however good or bad the hand. The other wagers
      are settled as usual. Safety Net is a bet on just this.
    round: |
      dealer: Qc Jd 9h 7s 4c 3d 2h
      seats:
        - {seat: 3, bets: {ante: 10, odds: 10, safety-net: 5}, cards: 8h 8s 8d Kc Kh 5d 2s, play: 8h 8s 8d}

  - title: Prime 7, Flush and Straight Flush
    at: daredevil-poker
    text: >-
      These three look at all seven cards. Prime 7 counts cards of one color, Flush counts cards of one suit, and
      Straight Flush counts the longest run in one suit. Each pays only its highest row.
    round: |
      dealer: Ac As 9c 7s 4c 3s 2c
      seats:
        - seat: 3
          bets: {ante: 10, odds: 10, prime-7: 5, flush: 5, straight-flush: 2}
          cards: 5h 6h 7h Jh Kd Kc 2d
          play: Kd Kc

  - title: Check before you turn
    at: daredevil-poker-beginner
    text: >-
      Ante and Odds must be equal, and at this table they go in $5 steps. Later, count the cards on every Play spot
      before you show yours: none is too few, and six is too many.
    bad-wager: {seat: 2, bets: {ante: 10, odds: 15}}
    sets: {seat: 4, cards: 6}
    round: |
      dealer: 8c 8d Ah Js 6c 4d 2h
      seats:
        - {seat: 2, bets: {ante: 10, odds: 10}, cards: Kh Ks 9d 7c 5h 3d 2s, play: Kh Ks}
        - {seat: 4, bets: {ante: 5, odds: 5}, cards: 4h 4s Qd Tc 9h 6s 3c, play: 4h 4s}

  - title: Sensors, the floor and envy
    at: daredevil-poker
    text: >-
      Locking the sensors collects the jackpot wagers, and an award is paid "for 1". Call the floor for a share of a
      meter or a large pay. A big hand also earns envy for every other seat on the same sensor, which you pay last.
    round: |
      dealer: Ac As 9c 7s 4c 3s 2d
      seats:
        - {seat: 2, bets: {ante: 5, odds: 5, jackpot-1: 1, jackpot-2: 1}, cards: Kh Ks 9d 7c 5s 3d Jc, play: Kh Ks}
        - {seat: 4, bets: {ante: 10, odds: 10, jackpot-1: 1, jackpot-2: 1}, cards: 4h 5h 6h 7h 8h 9h Qd, play: 5h 6h 7h 8h 9h}
