"""Solids, sections, bars in concrete, spans and supports. Nothing here knows a file format."""
