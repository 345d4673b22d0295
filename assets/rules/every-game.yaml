games: [ride-free-wa, ride-free-nv, lucky-ladies, players-edge-21, daredevil-poker]
topics:
  - title: Jackpots and meters
    games: [ride-free-wa, lucky-ladies, players-edge-21, daredevil-poker]
    printed: >-
      A table has two sensors at most, both progressive or both paid by the house. Jackpots pay "for 1": the wager is
      not returned. Dollar awards are for a $1 wager and grow with a larger fixed one. Only percentage awards come
      off the meter. Wagers raise a progressive meter; a house meter stands still, and its sign carries a notice.
    readings:
      - A sensor takes its fixed wager and no other amount. A meter never falls below its seed.
      - The table's set-up chooses one of these two ways to pay several winners of the meter.
      - A house jackpot in a Washington card room is paid to each winner whole.
    rulings: [WINNERS_IN_TURN, WINNERS_SHARE]
  - title: Reading a paytable
    printed: Only the highest hand is paid. Felt wagers pay "to 1", so the player keeps the wager too.
    readings:
      - A hand that has no row of its own drops to the next row that it meets, and loses if there is none.
      - Any part of a cent is dropped. A house may round felt pays to its smallest chip.
    rulings: [HIGHER_HAND]
  - title: Limits and maximum payouts
    printed: The house chooses its side wagers and sets the limits.
    readings:
      - The house's maximum payout must be within the law. Washington sets a least figure for its card rooms.
    rulings: [MAXIMUM_AGGREGATE]
