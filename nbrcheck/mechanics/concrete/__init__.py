"""Mechanics of concrete members."""
