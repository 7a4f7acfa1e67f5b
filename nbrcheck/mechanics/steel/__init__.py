"""Mechanics of steel members, connections and cables."""
