"""The felt: draws a layout as a casino table, and reports clicks as spots. It knows no rules."""
