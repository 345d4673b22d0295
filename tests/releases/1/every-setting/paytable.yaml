# As the first release wrote it. Never edit it: every later release must read it.
id: Sample Ladies
game: lucky-ladies
based-on: PT-FLT-LL-03
rows:
  Suited 20: 8 to 1
  Any 20: 3 to 1
