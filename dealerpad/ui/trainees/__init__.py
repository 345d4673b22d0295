"""Who is training, and the saving of their answers."""
