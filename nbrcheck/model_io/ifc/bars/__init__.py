"""Reads the reinforcement of an IFC file and measures it. docs/reinforcement.md defines each measurement."""

from nbrcheck.model_io.ifc.bars.bars_ahead import BarsAhead
from nbrcheck.model_io.ifc.bars.survey import measure_bars, read_bars

__all__ = ["BarsAhead", "measure_bars", "read_bars"]
