"""A floor call: a few words from the table, and what they are enough to say about a pay."""
