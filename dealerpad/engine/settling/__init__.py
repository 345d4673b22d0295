"""How each wager is settled. Only engine.settle calls these, on a round that it has checked."""
