# The blackjack games' lessons, in order. A lesson is in a game's course if one of the tables it is dealt `at` is of
# that game. Those are built-in tables or the ones just below. `round` is a round as files spell it, less its table.
tables:
  surrender-wa: {game: ride-free-wa, limits: {min: 5, max: 100}, options: {surrender: true}}
  surrender-nv: {game: ride-free-nv, limits: {min: 5, max: 100}, options: {surrender: true}}
  surrender-ladies: {game: lucky-ladies, limits: {min: 5, max: 100}, options: {surrender: true}}
  six-to-five: {game: lucky-ladies, limits: {min: 5, max: 100}, options: {blackjack-pays: 6 to 5}}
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
      You stand behind the chip tray, with seat 1 on your left. Cards go out from the left, and wagers are settled from
      the right. Call each total aloud, draw to 17 by the rule on the felt, and pay a winner even money.
    new-shoe: yes
    round: |
      dealer: 7c 5d 6h
      seats:
        - {seat: 3, bets: {main: 10}, cards: Kh 9s}
        - {seat: 5, bets: {main: 25}, cards: Qd 3c 4h}

  - title: Blackjacks, busts and pushes
    at: *every-game
    text: >-
      Two kinds of hand do not wait for yours. A blackjack is paid 3 to 2, which is the wager and half of it again,
      and a bust loses at once. Discard each when its money is settled. A hand that ties yours is a push.
    round: |
      dealer: 8c Kd
      seats:
        - {seat: 2, bets: {main: 35}, cards: As Kh}
        - {seat: 4, bets: {main: 15}, cards: Js 6d 8h}
        - {seat: 6, bets: {main: 10}, cards: Qh 8d}

  - title: Insurance and even money
    at: &plain-blackjack [ride-free-wa-beginner, ride-free-nv, lucky-ladies-beginner]
    text: >-
      With an ace up, offer insurance, and offer even money to anyone with a blackjack. Close insurance before you
      peek. If you have no blackjack, take the insurance and play on.
    round: |
      dealer: As 7d
      seats:
        - {seat: 3, bets: {main: 20, insurance: 10}, cards: Kh 9c}
        - {seat: 5, bets: {main: 30, insurance: 15}, cards: Ah Jd}

  - title: A dealer blackjack
    at: *plain-blackjack
    text: >-
      When the peek finds a blackjack, turn it over and nobody plays. Insurance pays 2 to 1. A player's blackjack
      pushes, and every other hand loses.
    round: |
      dealer: Ad Kc
      seats:
        - {seat: 3, bets: {main: 25}, cards: Ah Qs}
        - {seat: 5, bets: {main: 15, insurance: 7.50}, cards: Jh 9d}

  - title: Insurance, and a blackjack that always wins
    at: players-edge-21-beginner
    text: >-
      With an ace up, offer insurance and close it before you peek. It pays 2 to 1, or 5 to 1 when your blackjack is
      suited. A player's blackjack beats yours in this game, so there is no even money to offer.
    round: |
      dealer: Ad Kd
      seats:
        - {seat: 3, bets: {main: 20}, cards: Ah Qs}
        - {seat: 5, bets: {main: 10, insurance: 5}, cards: Jh 9c}

  - title: The free double
    at: &ride-free [ride-free-wa-beginner, ride-free-nv]
    text: >-
      A hard 9, 10 or 11 in two cards doubles free: you put a lammer where the player's chips would go, then deal one
      card sideways. If the hand wins, the lammer is paid the same as the wager. Then it goes back to the rack.
    round: |
      dealer: 8c Kd
      seats:
        - {seat: 4, bets: {main: 25}, cards: 6h 5s double 9d}

  - title: The free split
    at: *ride-free
    text: >-
      Any pair but ten-values splits free. The wager stays on the first hand, and the second stands on a lammer.
      Finish the first hand before you give the second a card. A lammer that loses costs the player nothing.
    round: |
      dealer: 9c Kd
      seats:
        - {seat: 4, bets: {main: 15}, cards: 8s 8d, split: [8s 3c double Kh, 8d Qd]}

  - title: When it is not free
    at: *ride-free
    text: >-
      A soft hand, any other total and a pair of ten-values get no lammer. Refuse a player who asks for one. They may
      still double or split with their own chips, and may double for less.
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
      busts, turn it face down under that wager. Take the wager only after the free hands are settled.
    round: |
      dealer: 7c Kd
      seats:
        - {seat: 4, bets: {main: 35}, cards: 7s 7d, split: [7s 8c Kh, 7d 4h double 9s]}

  - title: A dealer 22
    at: *ride-free
    text: >-
      This is what pays for the free bets. If you bust with exactly 22, every live hand pushes, a 21 too. A blackjack
      has already won and a bust has already lost.
    round: |
      dealer: 6h Kc 6d
      seats:
        - {seat: 2, bets: {main: 10}, cards: As Jh}
        - {seat: 4, bets: {main: 25}, cards: 7h 4s double Qd}
        - {seat: 6, bets: {main: 15}, cards: Ks 9d}

  - title: Hedge 22 when all have bust
    at: *ride-free
    text: >-
      Hedge 22 wins when you bust with exactly 22, and pays more if all your cards share a color or a suit. It stays in
      action after a bust, so leave that seat's cards out and draw your hand even with nobody left to beat.
    round: |
      dealer: 7h 8d 7d
      seats:
        - {seat: 3, bets: {main: 10, hedge-22: 5}, cards: Ks 5c 9h}
        - {seat: 5, bets: {main: 20}, cards: Qc 4s Jd}

  - title: Hedge 22 and a hand over 29
    at: ride-free-nv
    text: >-
      Nevada adds a condition: Hedge 22 loses if the player's own hand goes over 29, even when you make 22. Here the
      other seat's pay is large enough that the floor must see it first.
    round: |
      dealer: 6s Ks 6s
      seats:
        - {seat: 3, bets: {main: 10, hedge-22: 5}, cards: Kh Qc Jd}
        - {seat: 5, bets: {main: 50, hedge-22: 25}, cards: Qh 9c}

  - title: Silver Stack
    at: *ride-free
    text: >-
      Silver Stack pays on the number of lammers that a seat earns, whether its hands win or lose. Settle the hands,
      move their lammers in front of the wager, then count them and pay. With no lammer it loses.
    round: |
      dealer: 9h Kc
      seats:
        - {seat: 3, bets: {main: 10, silver-stack: 5}, cards: 4s 4d, split: [4s 6c double Kh, 4d 7h double 5s]}
        - {seat: 5, bets: {main: 15, silver-stack: 2}, cards: Qh Jc}

  - title: Doubles and splits
    at: [lucky-ladies-beginner, players-edge-21-beginner]
    text: >-
      A double adds up to the same wager again and takes one card, laid sideways. A split needs an equal wager. Finish
      the first split hand before you give the second a card.
    round: |
      dealer: 6c Kd 2h
      seats:
        - {seat: 3, bets: {main: 25}, cards: 6h 5s double $15 9d}
        - {seat: 5, bets: {main: 10}, cards: 8s 8d, split: [8s Qh, 8d 2c double 7s]}

  - title: Say no
    at: *plain-blackjack
    text: >-
      Read every wager before you close the betting: one here is under the minimum. Listen to each request too. Split
      aces get one card each, however politely the player asks for another.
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
      Where the table offers it, a player may give up the first two cards after the peek. Take half the wager and
      discard the hand. With no hand left to beat, you turn the hole card and do not draw.
    round: |
      dealer: Kc 4d
      seats:
        - {seat: 4, bets: {main: 35}, cards: Qh 6s surrender}

  - title: Blackjack at 6 to 5
    at: six-to-five
    text: >-
      Read the felt before you pay a blackjack. At 6 to 5, every $5 of the wager wins $6, and even money is not offered.
    round: |
      dealer: Ac 8d
      seats:
        - {seat: 4, bets: {main: 35}, cards: Ah Ks}

  - title: Lucky Ladies
    at: [ride-free-wa, lucky-ladies]
    text: >-
      Lucky Ladies wins when the first two cards make 20, and an ace with a 9 counts. It pays more when they are suited,
      and more again when they are identical. Settle it from the right before anyone plays.
    round: |
      dealer: 8c Kd
      seats:
        - {seat: 2, bets: {main: 10, lucky-ladies: 5}, cards: Ah 9c}
        - {seat: 4, bets: {main: 10, lucky-ladies: 2}, cards: Js Js}
        - {seat: 6, bets: {main: 10, lucky-ladies: 5}, cards: Kh 9h}

  - title: Queens that wait for the peek
    at: [ride-free-wa, lucky-ladies]
    text: >-
      Two queens of hearts pay far more when you have a blackjack. With an ace or a ten-value up, leave them until you
      have peeked. A pay this large waits for the floor, and the cards stay where they are.
    round: |
      dealer: Kc Ad
      seats:
        - {seat: 3, bets: {main: 10, lucky-ladies: 5}, cards: Ks Js}
        - {seat: 5, bets: {main: 10, lucky-ladies: 5}, cards: Qh Qh}

  - title: 21+3 and Top 3
    at: [ride-free-wa, lucky-ladies]
    text: >-
      The player's two cards and your up-card make a three-card poker hand. Top 3 pays only the best of those hands,
      and may be bet only beside 21+3, so check for that before you close the betting.
    bad-wager: {seat: 5, bets: {main: 10, top-3: 2}}
    round: |
      dealer: 9h 8c
      seats:
        - {seat: 3, bets: {main: 10, 21+3: 5, top-3: 2}, cards: Jh Th}
        - {seat: 5, bets: {main: 10, 21+3: 5, top-3: 2}, cards: Ts 8d}

  - title: Bust Bonus
    at: lucky-ladies
    text: >-
      Offer Bust Bonus once the cards are out and any peek is done. It wins if you bust, at odds set by your up-card.
      Settle it before that seat's main wager.
    round: |
      dealer: 8c 6d Kh
      seats:
        - {seat: 4, bets: {main: 25, bust-bonus: 10}, cards: Qh 8s}

  - title: Bust Bonus when all have bust
    at: lucky-ladies
    text: >-
      Bust Bonus stays in action after the player busts. Take the main wager, leave the cards, and draw your hand out.
      A bust in one suit pays more.
    round: |
      dealer: 7s 9s Ks
      seats:
        - {seat: 4, bets: {main: 15, bust-bonus: 5}, cards: Qh 5d 8c}

  - title: Sensors
    at: [ride-free-wa, lucky-ladies]
    text: >-
      Locking the sensors collects the jackpot wagers, and the lights show who is in. A jackpot pays "for 1": hand over
      the award and nothing more. A sensor that misses needs nothing taken.
    round: |
      dealer: 9d 8c
      seats:
        - {seat: 3, bets: {main: 10, jackpot-1: 1, jackpot-2: 1}, cards: Js Ts}
        - {seat: 5, bets: {main: 10, jackpot-1: 1, jackpot-2: 1}, cards: Kh 7c}

  - title: The whole meter
    at: [ride-free-wa]
    text: &whole-meter >-
      Three aces in the suit shown on the sign win the whole meter. Call the floor before any share of a meter is paid,
      and leave the cards out. The meter then starts again from its seed.
    round: |
      dealer: As 8c
      seats:
        - {seat: 4, bets: {main: 10, jackpot-1: 1}, cards: As As 8d}

  - title: The whole meter
    at: [lucky-ladies]
    text: *whole-meter
    round: |
      dealer: As 8c
      seats:
        - {seat: 4, bets: {main: 10, jackpot-2: 1}, cards: As As 8d}

  - title: A 21 always wins
    at: players-edge-21-beginner
    text: >-
      Any 21 is paid at once, before you turn your hole card. Most pay even money. A 21 in five or more cards, a 6-7-8
      or a 7-7-7 is paid from the Bonus 21 chart instead, unless the hand was doubled.
    round: |
      dealer: 9c Kd
      seats:
        - {seat: 2, bets: {main: 10}, cards: Qh 4s 7d}
        - {seat: 4, bets: {main: 20}, cards: 2h 3s 4d 5c 7h}
        - {seat: 6, bets: {main: 15}, cards: 6s 7c double 8h}

  - title: Rescue
    at: players-edge-21-beginner
    text: >-
      A player may double on any number of cards, but may not hit afterward. One who dislikes the double card may
      rescue: the double goes back to the player, and you take the rest.
    asks: {seat: 4, turn: 3, move: hit}
    round: |
      dealer: 9c Kd
      seats:
        - {seat: 4, bets: {main: 25}, cards: 2h 4s 5d double $15 3c rescue}

  - title: Double-double and Matched 20
    at: edge-options
    text: >-
      Some tables let a hand double up to three times, each time for all that is already out. A rescue returns only the
      last of them. Some also pay two identical picture cards even money at once.
    round: |
      dealer: 8c Kd
      seats:
        - {seat: 2, bets: {main: 10}, cards: 5h 4s double 2d double 9c}
        - {seat: 4, bets: {main: 15}, cards: Js Js}
        - {seat: 6, bets: {main: 10}, cards: 6h 3s double 2c double 3d rescue}

  - title: Match-Up and Match-Down
    at: players-edge-21
    text: >-
      These win when a player's first two cards match one of yours in rank, and pay more in the same suit. Match-Up
      uses your up-card, so settle it first. Match-Down uses the hole card, so its cards stay out even after a bust.
    round: |
      dealer: 8c Kd
      seats:
        - {seat: 3, bets: {main: 10, match-up: 5, match-down: 5}, cards: Kd 5s 9h}
        - {seat: 5, bets: {main: 10, match-up: 5}, cards: 8h Qs}

  - title: Sensors and the four-game limit
    at: edge-five-spots
    text: >-
      A player may bet on four games at most, and the main wager and each sensor count as one. Locking the sensors
      collects their wagers. A jackpot pays "for 1", and it waits if your hole card could change the award.
    bad-wager: {seat: 5, bets: {main: 10, match-up: 2, match-down: 2, jackpot-1: 1, jackpot-2: 1}}
    round: |
      dealer: 9c Kd
      seats:
        - {seat: 3, bets: {main: 10, jackpot-1: 1, jackpot-2: 1}, cards: 9h 9s}
        - {seat: 5, bets: {main: 10, match-up: 2, jackpot-1: 1, jackpot-2: 1}, cards: Qh 8s}

  - title: The Super Bonus and envy
    at: edge-options
    text: >-
      A suited 7-7-7 against your 7 up earns the Super Bonus on top of its Bonus 21, and the floor must see it. Every
      other player is paid envy at the end, and those who hold a 7 get more. So a hand with a 7 is never discarded early.
    round: |
      dealer: 7c Kd
      seats:
        - {seat: 2, bets: {main: 10}, cards: Qh 7d 9s}
        - {seat: 4, bets: {main: 10}, cards: 7h 7h 7h}
        - {seat: 6, bets: {main: 10}, cards: Js 9d}

  - title: When something goes wrong
    at: *every-game
    text: >-
      Never mend an error alone: stop and call the floor. Usually a card found face up in the shoe is discarded, a card
      drawn to your standing hand is burned, a skipped seat sits the round out, and a seat left with one card gets its
      second after the others. Your house may differ.
    face-up-card: 5d
    round: |
      dealer: 9c 8d
      seats:
        - {seat: 4, bets: {main: 10}, cards: Kh 9s}
