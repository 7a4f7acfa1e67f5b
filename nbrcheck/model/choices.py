"""The values that a field offers, with their other spellings and the name that each has in Portuguese."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, get_args

#: Values that are Portuguese already, or someone's name.
_AS_THEY_ARE = (
    "natural local manual normal total eps hotel hospital spt terzaghi nbr6118 nh blevot aoki_velloso "
    "decourt_quaresma aoki_1975 aoki_1985 laprovitera"
)
#: Spellings that come first and are not Portuguese.
_FOREIGN = (
    "pipe,box,flat,rod,cold_formed,planar,porous,model I,model II,rectangular,hollow,emergency,school,residential,"
    "commercial,dead,industrialized,industrialized_with_additions,type 1,type 2,corridor,classroom,church,hinged,"
    "kappa,garage,deck,waffle,mushroom,stirrups,hoop,hoops,distribution,bad,post_tensioned,level 1,level 2,level 3,"
    "diabase,gneiss,vibration,walls,min,minimum,lesser,ELS,SLS,L,U,I,II,1,2,3"
)


class Choices:
    """Stands in a field's annotation, for whoever lists its values."""

    def __init__(self, spellings: Mapping[str, str]) -> None:
        self.spellings = spellings

    def portuguese(self) -> dict[str, str]:
        """For each value, the spelling to offer a reader of Portuguese."""
        kept, foreign = _AS_THEY_ARE.split(), ["", *_FOREIGN.split(",")]
        return {
            name: name
            if name in kept or not name.islower()
            else next((word for word in others.split(",") if word not in foreign), name)
            for name, others in self.spellings.items()
        }


def choices_in(annotation: Any) -> Choices | None:
    """Through lists, options and `Annotated`."""
    if isinstance(found := getattr(getattr(annotation, "func", None), "choices", None), Choices):
        return found
    inner = annotation if isinstance(annotation, list) else get_args(annotation)
    return next(filter(None, map(choices_in, inner)), None)
