"""Editing the house's tables and paytables."""
