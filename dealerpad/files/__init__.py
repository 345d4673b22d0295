"""Reads and writes paytables, tables and rounds."""
