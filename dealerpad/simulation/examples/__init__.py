"""Legal rounds built to order: one in which a chosen row is paid, or one that only looks as if it should be."""
