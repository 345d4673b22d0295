format: 1
name: Our 22
rows:
  Dealer 22 (Suited): {pays: 40 to, envy: "", kept: false}
  Dealer 22 (Same Color): {pays: 25 to 1, envy: "", kept: true}
  Dealer 22 (Other): {pays: 8 to 1, envy: "", kept: true}
new: true
wager: hedge-22
start:
  id: Ours
  game: ride-free-nv
  based-on: PT-FLT-SB1-01
  rows:
    Dealer 22 (Suited): 40 to 1
    Dealer 22 (Same Color): 25 to 1
    Dealer 22 (Other): 8 to 1
