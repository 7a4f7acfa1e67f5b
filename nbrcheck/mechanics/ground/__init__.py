"""Mechanics of foundations and earthworks."""
