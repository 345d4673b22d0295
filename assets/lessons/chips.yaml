# The lessons that end every game's course, in the same form as blackjack.yaml. They deal no cards, so have no round.
lessons:
  - title: Read a stack
    at: &every-game
      [ride-free-wa-beginner, ride-free-nv-beginner, lucky-ladies-beginner, players-edge-21-beginner,
       daredevil-poker-beginner]
    text: >-
      Chips are known by color: white is $1, pink $2.50, red $5, green $25 and black $100. High chips go at the bottom,
      so read from the bottom up, and add one color at a time. Here two green, three red and a white make $66. In the
      drill you have ten seconds for each stack.
    before:
      - {seat: 3, read: {green: 2, red: 3, white: 1}}
      - {seat: 3, read: {black: 1, green: 3, red: 4}}
      - {seat: 3, read: {green: 1, red: 2, pink: 1}}

  - title: A buy-in
    at: *every-game
    text: >-
      A buy-in is cash for chips. Nothing passes from hand to hand, so have cash set on the felt. Spread the bills on
      your left, and call the amount. Cut the chips on your right, and prove them, which means break the stack into even
      piles that the camera can count. Then pass them, and drop the cash into the box. From $100 up, the floor, your
      supervisor, must approve it first.
    before:
      - {seat: 3, cash: [20, 20, 20], wants: {red: 12}, from-hand: yes}

  - title: Cut and prove
    at: *every-game
    text: >-
      A stack is 20 chips high at most. Green and purple chips are proved in fours, and all others in fives. So a cut of
      green is $100, and a cut of red is $25. Four chips or fewer are only spread. This much cash also waits for the
      floor, your supervisor, to say go ahead.
    before:
      - {seat: 3, cash: [100, 100, 50], wants: {green: 8, red: 10}}

  - title: Change and approvals
    at: *every-game
    text: >-
      Change is large chips for small ones, and is handled like a buy-in. The $50 here needs nobody's word. For $100 or
      more, call the floor and wait for its approval before you pass the chips. That amount is the house's, and yours
      may differ. Chips that come in go into the tray.
    before:
      - {seat: 3, chips: {green: 2}, wants: {red: 10}}
      - {seat: 3, chips: {black: 1}, wants: {red: 20}}

  - title: A color-up
    at: *every-game
    text: >-
      A player who leaves colors up, which is to trade small chips for large ones. Call the floor first, and wait. Stack
      the chips by color on your left, prove each color, and call the total. Pay it in the fewest chips: this $215 is
      two black and three red.
    before:
      - {seat: 3, chips: {green: 6, red: 13}}

  - title: Count the tray
    at: *every-game
    text: >-
      Clear your hands whenever you come to the table or leave it. To open or close, count the tray one color at a time.
      Sign the slip only if it agrees with your count. A fill is chips brought to top up the tray, and is counted the
      same way. This fill is a stack of red short, so call the floor.
    before:
      - {slip: Opener, chips: {black: 25, green: 48, red: 63}}
      - {slip: Fill, chips: {green: 20, red: 20}, has: {green: 20, red: 40}}
