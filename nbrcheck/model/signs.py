"""The sign conventions of a project's forces. Where one is not declared and it decides a verdict, it is asked for."""

from __future__ import annotations

from typing import Annotated, Literal

from nbrcheck.model.record import Record, choice, doc

Compression = Annotated[
    Literal["positive", "negative"], choice({"positive": "positiva,positivo", "negative": "negativa,negativo"})
]
_Moments = Annotated[
    Literal["signed", "magnitudes"], choice({"signed": "com sinal", "magnitudes": "em módulo,módulos,absolute"})
]
_BaseShear = Annotated[Literal["adds", "opposes"], choice({"adds": "soma", "opposes": "opõe,alivia,relieves"})]


class Signs(Record):
    PATH = "project.signs."

    compression: Compression | None = doc(
        "Sign of a compressive N: positive or negative", "Sinal de N na compressão: positiva ou negativa", "positive"
    )
    moments: _Moments | None = doc(
        "Whether moments are signed, positive with the bottom in tension, or magnitudes",
        "Se os momentos vêm com sinal, positivos quando tracionam a face inferior, ou em módulo",
        "signed",
    )
    base_shear: _BaseShear | None = doc(
        "Whether, down a foundation, a positive Vy adds to a positive Mx (and Vx to My) or opposes it",
        "Se, ao descer pela fundação, Vy positivo soma-se a Mx positivo (e Vx a My) ou se opõe a ele",
        "adds",
    )
