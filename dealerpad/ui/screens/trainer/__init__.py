"""The trainer: whole rounds, dealt by acting on the felt."""
