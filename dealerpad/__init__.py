"""DealerPad: a trainer and payout calculator for casino dealers."""
