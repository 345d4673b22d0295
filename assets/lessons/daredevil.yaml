# Daredevil Poker's lessons, in order, in the same form as blackjack.yaml.
tables:
  side-wagers:
    game: daredevil-poker
    limits: {min: 5, max: 300, side-min: 1, side-max: 25}
    floor-call: 1000
    paytables:
      ante: PT-FLT-AW-01
      odds: PT-FLT-OD-01
      prime-7: PT-FLT-P7-01
      flush: PT-FLT-HCF-FB-01
      straight-flush: PT-FLT-HCF-SF-01

lessons:
  - title: Your first round
    at: daredevil-poker-beginner
    text: >-
      Each player bets an Ante and an equal Odds, gets seven cards, and sets one to five of them on Play and the rest on
      Don't Play. You show your best five, which qualify (count against the players) with king high or better. Then
      settle the Ante on the cards played, and Odds on all seven. This straight beats your pair, so the Ante wins 1 to
      1, and Odds pays 2 to 1.
    round: |
      dealer: 9c 9d Kh 7s 4c 3d 2h
      seats:
        - {seat: 3, bets: {ante: 10, odds: 10}, cards: 5h 6s 7d 8c 9h Qd 2s, play: 5h 6s 7d 8c 9h}

  - title: Fewer cards pay more
    at: daredevil-poker-beginner
    text: >-
      A winning Ante is paid by how many cards are on Play, so count them before you pay. Settle from the right: seat
      4's four cards pay 1.2 to 1, and seat 2's lone ace pays 10 to 1. Odds needs a straight or better in all seven, so
      it often loses beside a winning Ante.
    round: |
      dealer: Kc Jd 9h 7s 4c 3d 2h
      seats:
        - {seat: 2, bets: {ante: 5, odds: 5}, cards: Ah Qs 9d 8c 5h 4d 2s, play: Ah}
        - {seat: 4, bets: {ante: 15, odds: 15}, cards: Th Ts 6d 6c Qh 3s 2c, play: Th Ts 6d 6c}

  - title: A missing kicker
    at: daredevil-poker-beginner
    text: >-
      A kicker is a spare card that decides between equal hands, such as these two pairs of queens. Seat 3 left its ace
      on Don't Play, where it does not count. A hand with no kicker loses to any kicker of yours, so take the Ante.
    round: |
      dealer: Qc Qd 9h 7s 4c 3d 2h
      seats:
        - {seat: 3, bets: {ante: 10, odds: 10}, cards: Qh Qs Ad 8c 6h 5d 2s, play: Qh Qs}

  - title: No qualifier, and Safety Net
    at: daredevil-poker-with-safety-net
    text: >-
      With queen high or less you do not qualify, and every Ante is a push: nobody wins, and the wager stays, however
      good the hand. The other wagers are settled as usual, so this full house pays 5 to 1 on Odds. Safety Net is a side
      wager, an extra bet beside the main one, that you will not qualify. It pays 30 to 1.
    round: |
      dealer: Qc Jd 9h 7s 4c 3d 2h
      seats:
        - {seat: 3, bets: {ante: 10, odds: 10, safety-net: 5}, cards: 8h 8s 8d Kc Kh 5d 2s, play: 8h 8s 8d}

  - title: Prime 7, Flush and Straight Flush
    at: side-wagers
    text: >-
      These three look at all seven cards, whatever became of the Ante. Prime 7 counts cards of one color: six red ones
      pay 4 to 1. Flush counts cards of one suit: four hearts pay 1 to 1. Straight Flush counts the longest run in one
      suit: 5-6-7 pays 7 to 1. Each is paid once, for the best that the hand holds.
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
      Ante and Odds must be equal, and at this table they go in $5 steps, so have seat 2 correct its Odds before you
      close the betting. Later, count the cards on every Play spot before you show yours. None is too few, and seat 4's
      six are too many.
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
      A sensor is a spot that lights up for a $1 jackpot wager. Locking collects those, and each meter, the jackpot
      amount on the sign, rises. An award is "for 1": the wager is gone. Call the floor, your supervisor, for a pay of
      $1,000 or more. The floor pays seat 4 the meter, which drops to its seed, the starting amount. Last, seat 2 gets
      $200 envy, a prize for another player's hand on that sensor.
    round: |
      dealer: Ac As 9c 7s 4c 3s 2d
      seats:
        - {seat: 2, bets: {ante: 5, odds: 5, jackpot-1: 1, jackpot-2: 1}, cards: Kh Ks 9d 7c 5s 3d Jc, play: Kh Ks}
        - {seat: 4, bets: {ante: 10, odds: 10, jackpot-1: 1, jackpot-2: 1}, cards: 4h 5h 6h 7h 8h 9h Qd, play: 5h 6h 7h 8h 9h}

  - title: Tokes
    at: daredevil-poker-beginner
    text: >-
      A toke is a wager that a player makes for you, at the edge of their own. It is settled like the player's wager, so
      this one wins with the Ante. Pay it, and then put the toke and its pay into the toke box.
    round: |
      dealer: 9c 9d Kh 7s 4c 3d 2h
      seats:
        - {seat: 3, bets: {ante: 10, odds: 10}, tokes: {ante: 5}, cards: 5h 6s 7d 8c 9h Qd 2s, play: 5h 6s 7d 8c 9h}

  - title: Take over a round
    at: daredevil-poker-beginner
    text: >-
      You relieve a dealer who gave seat 5 only six cards. Clear your hands, and look the felt over before you touch it.
      Stop and call the floor, and do not mend the error yourself. That hand is dead, so its wagers go back, and seat 3
      plays on.
    taken-over: yes
    coming-on: yes
    round: |
      dealer: 9c 9d Kh 7s 4c 3d 2h
      seats:
        - {seat: 3, bets: {ante: 10, odds: 10}, cards: 5h 6s 7d 8c 9h Qd 2s, play: 5h 6s 7d 8c 9h}
        - {seat: 5, bets: {ante: 10, odds: 10}, cards: As Kd Jc Th 4d 3s}
      irregularities: [{what: miscount, seat: 5}]
