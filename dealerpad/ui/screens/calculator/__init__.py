"""The calculator: enter a round on the felt, and read what it pays and why."""
