# What the floor is called to and no approved rules cover. `state-rules` retell a state's own, with their sections.
games: [ride-free-wa, ride-free-nv, lucky-ladies, players-edge-21, daredevil-poker]
topics:
  - title: "Dealing errors: dealer drew to a standing hand"
    games: &blackjack [ride-free-wa, ride-free-nv, lucky-ladies, players-edge-21]
    readings:
      - The dealer overdrew. The usual remedy is to burn the card, and the other is a dead round.
    rulings: [BURN]
  - title: "Dealing errors: missed peek"
    games: *blackjack
    readings:
      - >-
        The players acted, and the dealer had a blackjack. The usual remedy settles the original wagers only: money
        added for splits and doubles goes back, and a 21 that was drawn loses. The other is a dead round.
    rulings: [ORIGINAL_WAGERS]
  - title: "Dealing errors: card not asked for"
    games: *blackjack
    readings:
      - The usual remedy for an unwanted card is to take it back. The others are to play on, or a dead hand.
    rulings: [TAKE_BACK]
  - title: "Dealing errors: short hand, exposed card"
    readings:
      - A hand dealt one card or none plays on if it was made up. Otherwise it is a dead hand.
      - After an exposed card, or a card to the wrong spot, the usual remedy is to play on. The other is a dead hand.
    rulings: [PLAY_ON]
  - title: "Dealing errors: not seven cards"
    games: [daredevil-poker]
    readings:
      - A player's miscount is usually a dead hand, and may be a dead round. The dealer's is always a dead round.
  - title: Misdeal, dead hand, dead round
    readings:
      - A misdeal is any other mistake that spoils the round, and its one remedy is a dead round.
      - Side wagers, tokes and jackpot wagers go back too. A table's set-up can name the house's own remedies.
    rulings: [DEAD_HAND, DEAD_ROUND]
  - title: Tokes
    readings:
      - A toke, or tip, is a wager that a player places for the dealer. It is settled by itself on the same cards.
      - Limits and aggregates leave it out. It earns no award that nobody bets on, and a sensor takes none.
    rulings: [TOKE_ON_FIRST_HAND]
  - title: A wager over the limit
    readings:
      - The table's set-up chooses one of these two ways to settle an over-limit wager.
    rulings: [OVER_MAXIMUM, TO_THE_LIMIT]
  - title: Washington's aggregate rule
    games: &washington [ride-free-wa, lucky-ladies, players-edge-21, daredevil-poker]
    state-rules:
      - >-
        In a Washington card room an aggregate may not be less than the game's maximum wager times the highest odds,
        up to 50 to 1, nor be put on a prize whose top odds are under 50 to 1. WAC 230-15-490(3).
      - It must be displayed at the table, WAC 230-15-490(4). A toke is outside it, WAC 230-15-491.
    readings:
      - These hold where the table's jurisdiction is a Washington card room. A tribal casino has its own compact.
    rulings: [WASHINGTON_AGGREGATE]
  - title: House jackpots
    games: *washington
    state-rules:
      - In a Washington card room a house jackpot is a fixed prize, awarded to each winner. WAC 230-15-671(1)(b).
    readings:
      - So winners do not share it, and the posted prize does not fall. A row that pays a percentage pays it of that prize.
      - A Bonus Jackpot is a house jackpot. A progressive is not.
