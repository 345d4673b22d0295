"""How each wager is settled. A round given to these must have been checked first, as engine.settle does."""
