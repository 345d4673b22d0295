"""The audition: its rounds, and the score sheet that they end in."""
