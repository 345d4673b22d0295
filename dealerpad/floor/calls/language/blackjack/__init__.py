"""What is said only of the blackjack games."""
