"""The whole-round trainer: a shoe and players make a round, a procedure lists its steps, a session marks them."""
