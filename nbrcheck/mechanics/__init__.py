"""The engineering that rules call."""
