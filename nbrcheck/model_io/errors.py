"""The released home of the errors, which are defined in `nbrcheck.model.errors`."""

from nbrcheck.model.errors import BadValue, InputError, Problem, quoted, suggestion

__all__ = ["BadValue", "InputError", "Problem", "quoted", "suggestion"]
