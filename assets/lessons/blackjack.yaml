# The blackjack games' lessons, in order. A lesson is in a game's course if one of the tables it is dealt `at` is of
# that game. Those are built-in tables or the ones just below. `round` is a round as files spell it, less its table.
# A lesson's table calls for no step that the course has yet to explain. tests/training/dealing/lesson_claims.py
# holds a check for every sentence of a `text`. dealerpad/training/dealing/deal_file.py reads the other keys.
tables:
  surrender-wa: {game: ride-free-wa, limits: {min: 5, max: 100}, options: {surrender: true}}
  surrender-nv: {game: ride-free-nv, limits: {min: 5, max: 100}, options: {surrender: true}}
  surrender-ladies: {game: lucky-ladies, limits: {min: 5, max: 100}, options: {surrender: true}}
  six-to-five: {game: lucky-ladies, limits: {min: 5, max: 100}, options: {blackjack-pays: 6 to 5}}
  side-wagers-wa:
    game: ride-free-wa
    limits: &limits {min: 5, max: 300, side-min: 1, side-max: 25}
    floor-call: 1000
    paytables: {lucky-ladies: PT-FLT-LL-03, 21+3: PT-FLT-213XT-01, top-3: PT-FLT-TOP3-01}
  sensors-wa:
    game: ride-free-wa
    limits: *limits
    floor-call: 1000
    jackpots: &jackpots
      - {paytable: PT-BJS-213-07, wager: 1, meter: 25000, seed: 10000, suit: spades}
      - {paytable: PT-BJS-LL-34, wager: 1, meter: 50000, seed: 10000, suit: spades}
  sensors-ladies: {game: lucky-ladies, limits: *limits, floor-call: 1000, jackpots: *jackpots}
  edge-options:
    game: players-edge-21
    limits: {min: 5, max: 300}
    options: {double-double: true, matched-20: true, super-bonus: true, sevens-envy: true}
  edge-five-spots:
    game: players-edge-21
    limits: {min: 5, max: 300, side-min: 1, side-max: 25}
    paytables: {match-up: PT-FLT-PE-DM-01, match-down: PT-FLT-PE-DM-01}
    jackpot-type: bonus
    jackpots:
      - {paytable: PT-BJS-PE-BJ-01, wager: 1, meter: 25000}
      - {paytable: PT-BJS-PE-MM-02, wager: 1, meter: 10000}

lessons:
  - title: Your first round
    at: &every-game [ride-free-wa-beginner, ride-free-nv, lucky-ladies-beginner, players-edge-21-beginner]
    text: >-
      Seat 1 is on your left. The shoe is the box of cards: burn its first card, which means discard it unseen. Deal
      from the left, with one card face up for you, the up-card, and one face down, the hole card. Call each total
      aloud, and draw to 17 by the rule on the felt. Then settle from the right: take a loser, and pay a winner even
      money, which is as much as the wager.
    new-shoe: yes
    round: |
      dealer: 7c 5d 6h
      seats:
        - {seat: 3, bets: {main: 10}, cards: Kh 9s}
        - {seat: 5, bets: {main: 25}, cards: Qd 3c 4h}

  - title: Blackjacks, busts and pushes
    at: *every-game
    text: >-
      Two kinds of hand do not wait for yours. A blackjack is an ace and a ten-value (a card that counts 10), and is
      paid 3 to 2: the wager and half of it again. A bust, a total over 21, loses at once. Discard each when its money
      is settled. A hand that ties yours is a push: nobody wins, and the wager stays.
    round: |
      dealer: 8c Kd
      seats:
        - {seat: 2, bets: {main: 35}, cards: As Kh}
        - {seat: 4, bets: {main: 15}, cards: Js 6d 8h}
        - {seat: 6, bets: {main: 10}, cards: Qh 8d}

  - title: Insurance and even money
    at: &plain-blackjack [ride-free-wa-beginner, ride-free-nv, lucky-ladies-beginner]
    text: >-
      With an ace up, offer insurance: a bet of up to half the wager that you have a blackjack. Offer a player with a
      blackjack even money, paid now in place of 3 to 2. Close insurance, then peek: check your hole card without
      showing it. You have no blackjack here, so take the insurance and play on.
    round: |
      dealer: As 7d
      seats:
        - {seat: 3, bets: {main: 20, insurance: 10}, cards: Kh 9c}
        - {seat: 5, bets: {main: 30, insurance: 15}, cards: Ah Jd}

  - title: A dealer blackjack
    at: *plain-blackjack
    text: >-
      When the peek finds a blackjack, turn it over, and nobody plays. Insurance pays 2 to 1. Seat 3 turns down even
      money, so that blackjack pushes. Every other hand loses.
    round: |
      dealer: Ad Kc
      seats:
        - {seat: 3, bets: {main: 25}, cards: Ah Qs}
        - {seat: 5, bets: {main: 15, insurance: 7.50}, cards: Jh 9d}

  - title: Insurance, and a blackjack that always wins
    at: players-edge-21-beginner
    text: >-
      With an ace up, offer insurance: a bet of up to half the wager that you have a blackjack. Close it, then peek:
      check your hole card without showing it. Insurance pays 2 to 1, or 5 to 1 when your blackjack is suited (all of
      one suit), as it is here. A player's blackjack beats yours in this game, so there is no even money to offer.
    round: |
      dealer: Ad Kd
      seats:
        - {seat: 3, bets: {main: 20}, cards: Ah Qs}
        - {seat: 5, bets: {main: 10, insurance: 5}, cards: Jh 9c}

  - title: The free double
    at: &ride-free [ride-free-wa-beginner, ride-free-nv]
    text: >-
      To double is to bet as much again, for just one more card. On a hard 9, 10 or 11 (no ace counted as 11) in two
      cards it is free: you put down a lammer, a marker from your rack that stands in for the player's chips. Then deal
      the card sideways. If the hand wins, pay the wager, and pay the lammer the same amount. The lammer then goes back
      to the rack.
    round: |
      dealer: 8c Kd
      seats:
        - {seat: 4, bets: {main: 25}, cards: 6h 5s double 9d}

  - title: The free split
    at: *ride-free
    text: >-
      To split is to play a pair as two hands. Any pair but ten-values splits free: the wager stays on the first hand,
      and the second stands on a lammer. Finish the first hand before you give the second a card. Here the first also
      doubles free, and wins $30. The second loses, which costs the player nothing: just collect its lammer.
    round: |
      dealer: 9c Kd
      seats:
        - {seat: 4, bets: {main: 15}, cards: 8s 8d, split: [8s 3c double Kh, 8d Qd]}

  - title: When it is not free
    at: *ride-free
    text: >-
      No double is free on a soft hand (one with an ace counted as 11), or on any total but 9, 10 or 11. Refuse seat 3,
      who asks for a lammer. A player may still double with their own chips, and for less: here $10 on $20. Ten-values
      never split free, so seat 5 puts up a second wager.
    asks: {seat: 3, move: double, free: yes}
    round: |
      dealer: 6c Kd 2h
      seats:
        - {seat: 3, bets: {main: 20}, cards: Ah 6s double $10 3d}
        - {seat: 5, bets: {main: 10}, cards: Kh Qc, split: [Kh 9h, Qc 7s]}

  - title: A busted original hand
    at: *ride-free
    text: >-
      The original wager is the only thing that shows what a lammer is worth. So when the first hand of a free split
      busts, turn it face down under that wager. Here the second hand wins on two lammers, $35 each. Take the busted
      wager only after you have paid them.
    round: |
      dealer: 7c Kd
      seats:
        - {seat: 4, bets: {main: 35}, cards: 7s 7d, split: [7s 8c Kh, 7d 4h double 9s]}

  - title: A dealer 22
    at: *ride-free
    text: >-
      This is how the house pays for the free bets. If you bust with exactly 22, every hand still in play pushes, a 21
      too. A blackjack has already won, and a bust has already lost.
    round: |
      dealer: 6h Kc 6d
      seats:
        - {seat: 2, bets: {main: 10}, cards: As Jh}
        - {seat: 4, bets: {main: 25}, cards: 7h 4s double Qd}
        - {seat: 5, bets: {main: 20}, cards: Qs 5c 9h}
        - {seat: 6, bets: {main: 15}, cards: Ks 9d}

  - title: Hedge 22 when all have bust
    at: *ride-free
    text: >-
      Hedge 22 is a side wager, an extra bet beside the main one, and wins when you bust with exactly 22. It pays 8 to
      1, or 20 to 1 if all your cards are one color, as here, or 50 to 1 if they are suited (all of one suit). It stays
      in action after the player busts, so leave seat 3's cards out. Draw your hand even with nobody left to beat.
    round: |
      dealer: 7h 8d 7d
      seats:
        - {seat: 3, bets: {main: 10, hedge-22: 5}, cards: Ks 5c 9h}
        - {seat: 5, bets: {main: 20}, cards: Qc 4s Jd}

  - title: Hedge 22 and a hand over 29
    at: ride-free-nv
    text: >-
      Nevada adds a condition: Hedge 22 loses if the player's own hand goes over 29, even when you make 22. Seat 3 draws
      to 30, and loses it. Seat 5 wins 50 to 1 on your three spades. At this table a pay of $1,000 or more waits for the
      floor, your supervisor, so call first.
    round: |
      dealer: 6s Ks 6s
      seats:
        - {seat: 3, bets: {main: 10, hedge-22: 5}, cards: Kh Qc Jd}
        - {seat: 5, bets: {main: 50, hedge-22: 25}, cards: Qh 9c}

  - title: Silver Stack
    at: *ride-free
    text: >-
      Silver Stack pays on the number of lammers that a seat earns, whether its hands win or lose. Settle the seat's
      hands, move their lammers in front of the Silver Stack wager, then count them and pay. Seat 3 has three, two of
      them from a losing hand, and wins 30 to 1. Seat 5 has none, and loses.
    round: |
      dealer: 9h Kc
      seats:
        - {seat: 3, bets: {main: 10, silver-stack: 5}, cards: 4s 4d, split: [4s 6c double Kh, 4d 7h double 5s]}
        - {seat: 5, bets: {main: 15, silver-stack: 2}, cards: Qh Jc}

  - title: Doubles and splits
    at: [lucky-ladies-beginner, players-edge-21-beginner]
    text: >-
      To double is to bet up to as much again, for just one more card, which you lay sideways. Seat 3 adds $15 to $25,
      and wins on all $40. To split is to play a pair as two hands, with an equal wager on each. Finish the first split
      hand before you give the second a card.
    round: |
      dealer: 6c Kd 2h
      seats:
        - {seat: 3, bets: {main: 25}, cards: 6h 5s double $15 9d}
        - {seat: 5, bets: {main: 10}, cards: 8s 8d, split: [8s Qh, 8d 2c double 7s]}

  - title: Say no
    at: *plain-blackjack
    text: >-
      Read every wager before you close the betting: seat 5's is under the $5 minimum. Listen to each request too. Split
      aces get one card each, however politely seat 3 asks for another.
    bad-wager: {seat: 5, bets: {main: 3}}
    asks: {seat: 3, turn: 3, move: hit}
    round: |
      dealer: 7c Kd
      seats:
        - {seat: 3, bets: {main: 10}, cards: As Ad, split: [As 3c, Ad Kh]}
        - {seat: 5, bets: {main: 5}, cards: Qh 8c}

  - title: Surrender
    at: [surrender-wa, surrender-nv, surrender-ladies, players-edge-21-beginner]
    text: >-
      You peek under a ten-value as well as under an ace. After that, where the table offers it, a player may surrender:
      give up the first two cards and half the wager. Take $17.50 of the $35, and discard the hand. With no hand left to
      beat, you turn the hole card and do not draw.
    round: |
      dealer: Kc 4d
      seats:
        - {seat: 4, bets: {main: 35}, cards: Qh 6s surrender}

  - title: Blackjack at 6 to 5
    at: six-to-five
    text: >-
      Read the felt before you pay a blackjack. At 6 to 5, every $5 of the wager wins $6, so $35 wins $42. Even money is
      not offered at such a table.
    round: |
      dealer: Ac 8d
      seats:
        - {seat: 4, bets: {main: 35}, cards: Ah Ks}

  - title: Lucky Ladies
    at: [side-wagers-wa, lucky-ladies-beginner]
    text: >-
      Lucky Ladies is a side wager, an extra bet beside the main one, and wins when the first two cards make 20. Any 20
      pays 4 to 1 here, and an ace with a 9 counts. A suited 20 (all of one suit) pays 9 to 1, and two identical cards
      pay 19 to 1. Settle it from the right, before anyone plays.
    round: |
      dealer: 8c Kd
      seats:
        - {seat: 2, bets: {main: 10, lucky-ladies: 5}, cards: Ah 9c}
        - {seat: 4, bets: {main: 10, lucky-ladies: 2}, cards: Js Js}
        - {seat: 5, bets: {main: 10, lucky-ladies: 3}, cards: Qc Tc}
        - {seat: 6, bets: {main: 10, lucky-ladies: 5}, cards: Kh 9h}

  - title: Queens that wait for the peek
    at: [side-wagers-wa, lucky-ladies-beginner]
    text: >-
      Two queens of hearts pay 125 to 1, but 1,000 to 1 when you have a blackjack. So with an ace or a ten-value up, pay
      the other 20s, and leave the queens until you have peeked. At this table a pay of $1,000 or more waits for the
      floor, your supervisor: call first, and leave those cards where they are.
    round: |
      dealer: Kc Ad
      seats:
        - {seat: 3, bets: {main: 10, lucky-ladies: 5}, cards: Ks Js}
        - {seat: 5, bets: {main: 10, lucky-ladies: 5}, cards: Qh Qh}

  - title: 21+3 and Top 3
    at: [side-wagers-wa, lucky-ladies-with-21-3]
    text: >-
      Top 3 may be bet only beside 21+3, so have seat 5 put that right before you close the betting. For both, the
      player's two cards and your up-card make a three-card poker hand. Seat 5's straight pays 10 to 1 on 21+3, but Top
      3 needs three of a kind or better. Seat 3's straight flush pays 30 to 1 on 21+3, and 180 to 1 on Top 3.
    bad-wager: {seat: 5, bets: {main: 10, top-3: 2}}
    round: |
      dealer: 9h 8c
      seats:
        - {seat: 3, bets: {main: 10, 21+3: 5, top-3: 2}, cards: Jh Th}
        - {seat: 5, bets: {main: 10, 21+3: 5, top-3: 2}, cards: Ts 8d}

  - title: Bust Bonus
    at: lucky-ladies-with-bust-bonus
    text: >-
      Bust Bonus goes down after the deal, though the other side wagers are closed. Offer it once the cards are out and
      any peek is done, and before you turn the hole card. It wins if you bust, at odds set by your up-card: 2 to 1 for
      an 8. Settle it before that seat's main wager.
    round: |
      dealer: 8c 6d Kh
      seats:
        - {seat: 4, bets: {main: 25, bust-bonus: 10}, cards: Qh 8s}

  - title: Bust Bonus when all have bust
    at: lucky-ladies-with-bust-bonus
    text: >-
      Seat 4 places Bust Bonus when you offer it, and then busts. Bust Bonus stays in action, so take the main wager but
      leave the cards. Draw your hand out, even with nobody left to beat. A suited bust pays more: with a 7 up, 15 to 1
      in place of 2 to 1.
    round: |
      dealer: 7s 9s Ks
      seats:
        - {seat: 4, bets: {main: 15, bust-bonus: 5}, cards: Qh 5d 8c}

  - title: Sensors
    at: [sensors-wa, sensors-ladies]
    text: >-
      A sensor is a spot that lights up when it takes a $1 jackpot wager. Lock the sensors as you close the betting:
      that collects those wagers, and the lights show who is in. So a jackpot pays "for 1": the wager is gone, and you
      hand over only the award. Seat 3 wins $5 for a straight with your up-card, and $10 for a suited 20. A sensor that
      misses needs nothing taken.
    round: |
      dealer: 9d 8c
      seats:
        - {seat: 3, bets: {main: 10, jackpot-1: 1, jackpot-2: 1}, cards: Js Ts}
        - {seat: 5, bets: {main: 10, jackpot-1: 1, jackpot-2: 1}, cards: Kh 7c}

  - title: The whole meter
    at: [sensors-wa, sensors-ladies]
    text: >-
      The meter is the jackpot amount on the sign, and it rises with each wager. Three aces in the suit shown there,
      counting your up-card, win all of it. Call the floor and leave the cards out: the floor pays any share of a meter,
      and nothing comes from your tray. The meter then starts again from its seed, the starting amount that the house
      puts up: here $10,000.
    round: |
      dealer: As 8c
      seats:
        - {seat: 4, bets: {main: 10, jackpot-1: 1}, cards: As As 8d}

  - title: A 21 always wins
    at: players-edge-21-beginner
    text: >-
      A player's 21 is paid at once, before you turn your hole card. Most pay even money, as seat 2's does. A 21 in five
      or more cards, a 6-7-8 or a 7-7-7 is paid from the Bonus 21 chart instead: 3 to 2 for seat 4's five cards. A
      doubled hand gets no bonus, so seat 6's 6-7-8 wins even money on $30.
    round: |
      dealer: 9c Kd
      seats:
        - {seat: 2, bets: {main: 10}, cards: Qh 4s 7d}
        - {seat: 4, bets: {main: 20}, cards: 2h 3s 4d 5c 7h}
        - {seat: 6, bets: {main: 15}, cards: 6s 7c double 8h}

  - title: Rescue
    at: players-edge-21-beginner
    text: >-
      A player may double on any number of cards, but may not ask for another card afterward, so refuse seat 4. One who
      dislikes the double card may rescue: take back the double, and give up the rest. Here $15 goes back to the player,
      and you take the $25. Nothing comes from your tray.
    asks: {seat: 4, turn: 3, move: hit}
    round: |
      dealer: 9c Kd
      seats:
        - {seat: 4, bets: {main: 25}, cards: 2h 4s 5d double $15 3c rescue}

  - title: Double-double and Matched 20
    at: edge-options
    text: >-
      Some tables let a hand double up to three times, each time for all that is already out: seat 2's $10 becomes $20,
      then $40. A rescue returns only the last double, so seat 6 keeps $20 and loses $20. Some tables also pay a Matched
      20, two identical picture cards, even money at once.
    round: |
      dealer: 8c Kd
      seats:
        - {seat: 2, bets: {main: 10}, cards: 5h 4s double 2d double 9c}
        - {seat: 4, bets: {main: 15}, cards: Js Js}
        - {seat: 6, bets: {main: 10}, cards: 6h 3s double 2c double 3d rescue}

  - title: Match-Up and Match-Down
    at: players-edge-21-with-matches
    text: >-
      Each is a side wager, an extra bet beside the main one, that one of the player's first two cards matches a card of
      yours in rank. One match pays 4 to 1, or 9 to 1 in the same suit. Match-Up uses your up-card, so settle it before
      anyone plays. Match-Down uses the hole card, so seat 3's cards stay out even after the bust.
    round: |
      dealer: 8c Kd
      seats:
        - {seat: 3, bets: {main: 10, match-up: 5, match-down: 5}, cards: Kd 5s 9h}
        - {seat: 5, bets: {main: 10, match-up: 5}, cards: 8h Qs}

  - title: Sensors and the four-game limit
    at: edge-five-spots
    text: >-
      A sensor is a spot that lights up when it takes a $1 jackpot wager. A player may bet four games at most, counting
      the main wager and each sensor, so have seat 5 take back Jackpot 2. Locking the sensors collects their wagers, so
      a jackpot pays "for 1": the wager is gone, and you hand over only the award. With your up-card seat 3 has three
      9s, which wait in case your hole card is a fourth.
    bad-wager: {seat: 5, bets: {main: 10, match-up: 2, match-down: 2, jackpot-1: 1, jackpot-2: 1}}
    round: |
      dealer: 9c Kd
      seats:
        - {seat: 3, bets: {main: 10, jackpot-1: 1, jackpot-2: 1}, cards: 9h 9s}
        - {seat: 5, bets: {main: 10, match-up: 2, match-down: 2, jackpot-1: 1}, cards: Qh 8s}

  - title: The Super Bonus and envy
    at: edge-options
    text: >-
      Seat 4's suited 7-7-7 pays 2 to 1. Against your 7 up it also earns the $1,000 Super Bonus, which waits for the
      floor, your supervisor. Envy is a prize for another player's hand, and is paid last: every other seat gets $50.
      Seat 2 gets $100 more, the 7-7-7-7 Envy, for holding a 7 of its own. So at this table a hand with a 7 stays out
      even after a bust.
    round: |
      dealer: 7c Kd
      seats:
        - {seat: 2, bets: {main: 10}, cards: Qh 7d 9s}
        - {seat: 4, bets: {main: 10}, cards: 7h 7h 7h}
        - {seat: 6, bets: {main: 10}, cards: Js 9d}

  - title: When something goes wrong
    at: *every-game
    text: >-
      Never mend an error alone: stop and call the floor. Here a card is found face up in the shoe, and the floor has
      you discard it and carry on. In other cases, a card drawn to your standing hand is usually burned, a skipped seat
      sits the round out, and a seat left with one card gets its second after the others. Your house may differ.
    face-up-card: 5d
    round: |
      dealer: 9c 8d
      seats:
        - {seat: 4, bets: {main: 10}, cards: Kh 9s}

  - title: Hand signals
    at: *every-game
    text: >-
      A player acts by hand, so that the camera sees it. A tap or a scratch asks for a card, and a flat wave stands.
      Chips beside the wager with one finger double, and with two they split. Words alone are not acted on, so ask seat
      4 for the signal. Seat 6 says one thing and signals another, and the signal is what counts.
    by-hand: yes
    speaks:
      - {seat: 4, turn: 1}
      - {seat: 6, turn: 1, against-signal: yes}
    round: |
      dealer: 8c 9d
      seats:
        - {seat: 1, bets: {main: 10}, cards: Kh 3s 6d}
        - {seat: 3, bets: {main: 10}, cards: 6h 5s double 9c}
        - {seat: 4, bets: {main: 10}, cards: Qd 4c 4h}
        - {seat: 6, bets: {main: 10}, cards: Js 9h}
        - {seat: 7, bets: {main: 10}, cards: 8h 8s, split: [8h Kd, 8s Qc]}

  - title: A dealer's calls
    at: *every-game
    text: >-
      Call the total on reaching a hand, and after each card. A hand is soft while an ace in it can count 11, and is
      then called both ways: seat 2's is "6 or 16". Call "blackjack" for seat 4, and "too many" when seat 6 busts. Call
      your own hand card by card as well.
    by-hand: yes
    calls: every
    round: |
      dealer: 9c 4d 5h
      seats:
        - {seat: 2, bets: {main: 10}, cards: Ah 5s 3d}
        - {seat: 4, bets: {main: 10}, cards: As Kd}
        - {seat: 6, bets: {main: 10}, cards: Qd 5c 9h}

  - title: Alerts for the floor
    at: *every-game
    text: >-
      Some plays are called out to the floor, and you go on without waiting. Alert it when a player doubles a hard 12 or
      more, as seat 2 does. Alert it for a double for less than the wager, at seat 4. And alert it when seat 6 splits
      tens.
    by-hand: yes
    calls: some
    round: |
      dealer: 7c Kd
      seats:
        - {seat: 2, bets: {main: 10}, cards: 8h 4s double 7d}
        - {seat: 4, bets: {main: 25}, cards: 5h 3s double $10 Qc}
        - {seat: 6, bets: {main: 10}, cards: Kh Ks, split: [Kh 9s, Ks 8d]}

  - title: Tokes
    at: *every-game
    text: >-
      A toke is a wager that a player makes for you, at the edge of their own. It is settled like the player's wager, so
      take the one at seat 5. Seat 3's wins, so pay it. Then put the toke and its pay into the toke box.
    round: |
      dealer: 9c 9d
      seats:
        - {seat: 3, bets: {main: 10}, tokes: {main: 5}, cards: Kh 9s}
        - {seat: 5, bets: {main: 10}, tokes: {main: 1}, cards: Qd 7c}

  - title: The cut card
    at: *every-game
    text: >-
      The yellow cut card marks the end of the shoe. When it comes out, finish the round. Then alert the floor to the
      shuffle, and offer a player the cut. Place the cut card near the back, and burn one card. The shuffle itself is
      done for you, because a screen cannot teach it.
    cut-card: yes
    round: |
      dealer: 9c 8d
      seats:
        - {seat: 3, bets: {main: 10}, cards: Kh 9s}

  - title: Take over a round
    at: *every-game
    text: >-
      You relieve a dealer who has drawn a card to a finished 18. Clear your hands, and look the felt over before you
      touch it. Stop and call the floor, and do not mend the error yourself. The floor has the card burned, so the 18
      stands and beats seat 5. If you overdraw in Practice, that stands too.
    taken-over: yes
    coming-on: yes
    round: |
      dealer: 9c 9d 6h
      seats:
        - {seat: 3, bets: {main: 10}, cards: Kh 9s}
        - {seat: 5, bets: {main: 25}, cards: Qd 7c}
      irregularities: [{what: dealer-overdrew}]

  - title: A skipped seat
    at: *every-game
    text: >-
      The dealer before you dealt past seat 4, which has a wager and no cards. Cards are not backed up, so call the
      floor. The seat is out of the round, and its wager goes back. The other hands play on.
    taken-over: yes
    coming-on: yes
    round: |
      dealer: 9c 8d
      seats:
        - {seat: 2, bets: {main: 10}, cards: Kh 9s}
        - {seat: 4, bets: {main: 25}}
      irregularities: [{what: short-hand, seat: 4}]
