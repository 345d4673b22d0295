"""Short questions on one skill at a time: how they are staged, asked, drawn and marked."""
