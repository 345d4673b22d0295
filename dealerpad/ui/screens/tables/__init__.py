"""Table set-up: the house's own tables and paytables."""
