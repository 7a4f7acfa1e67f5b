"""Measures bars in their concrete. docs/reinforcement.md defines each measurement."""
