"""What is said only of Daredevil Poker."""
