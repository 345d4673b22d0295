# Bust Bonus: the dealer busts, paid by the up-card. The rules print it as a grid with 8-8-8 last.
# Here 8-8-8 comes first, because it replaces the pay for an 8 up.
paytables:
  - id: PT-FLT-BB-01
    title: Bust Bonus
    games:
      lucky-ladies: {source: Appendix B, decks: [1, 2, 3, 4, 5, 6, 7, 8]}
    rows:
      Bust with Three 8s (Suited):   75 to 1
      Bust with Three 8s (Off-suit): 25 to 1
      Bust with Ace Up (Suited):     50 to 1
      Bust with Ace Up (Off-suit):   3 to 1
      Bust with 2 Up (Suited):       25 to 1
      Bust with 2 Up (Off-suit):     1 to 1
      Bust with 3 Up (Suited):       15 to 1
      Bust with 3 Up (Off-suit):     1 to 1
      Bust with 4 Up (Suited):       10 to 1
      Bust with 4 Up (Off-suit):     1 to 1
      Bust with 5 Up (Suited):       5 to 1
      Bust with 5 Up (Off-suit):     1 to 1
      Bust with 6 Up (Suited):       3 to 1
      Bust with 6 Up (Off-suit):     1 to 1
      Bust with 7 Up (Suited):       15 to 1
      Bust with 7 Up (Off-suit):     2 to 1
      Bust with 8 Up (Suited):       10 to 1
      Bust with 8 Up (Off-suit):     2 to 1
      Bust with 9 Up (Suited):       20 to 1
      Bust with 9 Up (Off-suit):     2 to 1
      Bust with 10 Up (Suited):      20 to 1
      Bust with 10 Up (Off-suit):    2 to 1
