"""Actions and their combinations."""
