"""What the analysis needs: the loads on elements, and the project's settings."""

from __future__ import annotations

from nbrcheck.model.record import Record


class AnalysisFields(Record):
    """Of an element."""


class AnalysisProject(Record):
    """Of the project."""
