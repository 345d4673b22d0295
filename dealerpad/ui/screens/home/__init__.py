"""The first screen: choose a game, then train or look up a payout."""
