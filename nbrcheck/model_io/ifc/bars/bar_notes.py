"""The notes that measuring leaves. One note speaks for all the members that it is true of."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from nbrcheck.geometry.bars.arrays import Floats, Ints, classes, where
from nbrcheck.model import Element
from nbrcheck.model.notes import Note
from nbrcheck.model.text import Text
from nbrcheck.model_io.ifc.bars.labels import Diameters
from nbrcheck.model_io.ifc.document import some_of

OUTSIDE = Text(
    "Bars that lie wholly outside any concrete are not checked ({n}: {which}).",
    "Barras totalmente fora do concreto não são verificadas ({n}: {which}).",
)
UNREAD = Text(
    "Bars or sets of bars whose geometry is absent or could not be read are not checked ({n}: {which}).",
    "Barras ou conjuntos de barras sem geometria, ou cuja geometria não pôde ser lida, não são verificados "
    "({n}: {which}).",
)
OUTSIDE_HOST = Text(
    "{which}: bars that the file gives to the member lie wholly outside any concrete, and are not checked ({n}).",
    "{which}: barras que o arquivo atribui ao elemento estão totalmente fora do concreto e não são verificadas ({n}).",
)
STARTERS = Text(
    "{which}: starter bars leave the concrete, towards something that the model lacks ({n}). "
    "Their cover is measured only where they are embedded.",
    "{which}: há arranques (esperas) que saem do concreto, rumo a algo que o modelo não contém ({n}). "
    "Seu cobrimento é medido só no trecho embutido.",
)
FOOTLESS = Text(
    "{which}: the bars stop flush with the column's foot, and the model has nothing under it. "
    "The foot is taken as a joint, and cover to it is not measured.",
    "{which}: as barras terminam rente à base do pilar, e o modelo não traz nada sob ela. "
    "A base é tomada como junta, e o cobrimento até ela não é medido.",
)
EXPOSED = Text(
    "{which}: bars break the surface of the concrete; their cover is given as 0.",
    "{which}: há barras que afloram na superfície do concreto; seu cobrimento é dado como 0.",
)
REPEATED = Text(
    "{which}: bars lie exactly on top of others ({n}); each is measured once.",
    "{which}: há barras exatamente sobrepostas a outras ({n}); cada uma é medida uma só vez.",
)
NO_AXIS = Text(
    "{which}: some bars are solids in which no axis was found; only their cover is measured, from their vertices.",
    "{which}: há barras em cujo sólido não se achou um eixo; só o cobrimento é medido, pelos vértices.",
)
ASTRAY = Text(
    "{which}: some long bars do not follow the member's axis; only their cover is measured.",
    "{which}: há barras longas que não seguem o eixo do elemento; só o cobrimento é medido.",
)
ENTERED = Text(
    "{which}: bars of the foundation turn up into the wall ({n}), and are not counted in its mesh.",
    "{which}: há barras da fundação que sobem pela parede ({n}) e não são contadas em sua malha.",
)
RIBBED = Text(
    "{which}: bars lie in ribs, not in a mesh; only their cover is measured.",
    "{which}: as barras estão em nervuras, e não em malha; só o cobrimento é medido.",
)
CROOKED = Text(
    "{which}: the member is curved or folded; of its bars, only the cover is measured.",
    "{which}: o elemento é curvo ou dobrado; de suas barras, só o cobrimento é medido.",
)
OPEN = Text(
    "{which}: the solid lacks some faces, so cover to those could not be measured.",
    "{which}: faltam faces ao sólido, e o cobrimento até elas não pôde ser medido.",
)
NO_SOLID = Text(
    "{which}: the member has no solid, so its bars could not be measured.",
    "{which}: o elemento não tem sólido, e suas barras não puderam ser medidas.",
)
DEEPENED = Text(
    "{which}: the stirrups run on into the slab, so the beam's depth is taken to the slab's far face.",
    "{which}: os estribos entram na laje, e a altura da viga é tomada até a face oposta da laje.",
)
REMOVED = Text(
    "{file}: bars or sets whose status is DEMOLISH were left out ({n}: {which}).",
    "{file}: barras ou conjuntos a demolir (status DEMOLISH) foram desconsiderados ({n}: {which}).",
)
JOINED = Text(
    "{file}: bars that were exported in pieces were joined, and each counts once ({n}: {which}).",
    "{file}: barras exportadas em pedaços foram unidas, e cada uma conta uma só vez ({n}: {which}).",
)
TWICE = Text(
    "{file} repeats bars of an earlier file, and each counts once ({n}: {which}).",
    "{file} repete barras de um arquivo anterior, e cada uma conta uma só vez ({n}: {which}).",
)
SLOWLY = Text(
    "{file}: the quick reader found {n} entities where the file has {count}, so its bars were read by IfcOpenShell.",
    "{file}: a leitura rápida achou {n} entidades, e o arquivo tem {count}; as barras foram lidas pelo IfcOpenShell.",
)
_OVER_RIBS = Text(
    "Bars stated as Ø {stated} mm are drawn {drawn} mm thick ({n}), which is taken as the size over the ribs: "
    "areas use the first, and cover the second.",
    "Barras declaradas com Ø {stated} mm estão desenhadas com {drawn} mm ({n}), o que se toma como a medida sobre as "
    "nervuras: as áreas usam o primeiro valor, e o cobrimento, o segundo.",
)
_DISPUTED = Text(
    "Bars stated as Ø {stated} mm are drawn with a diameter of {drawn} mm ({n}); the drawn one is used.",
    "Barras declaradas com Ø {stated} mm estão desenhadas com diâmetro de {drawn} mm ({n}); vale o desenhado.",
)
_MILD = (DEEPENED, _OVER_RIBS)
_MOST_SIZES = 12


class Notes:
    def __init__(self, elements: Sequence[Element]) -> None:
        self._elements = elements
        self.found: list[Note] = []

    def add(self, remark: Text, members: Ints, **values: object) -> None:
        """`members` has an entry for each bar that the remark is about, or -1 for a bar in no member."""
        elements = [self._elements[n] for n in np.unique(members[members >= 0]).tolist()]
        if elements or (values and len(members)):
            which = some_of([element.label for element in elements])
            many = Text("{which} ({n} members)", "{which} ({n} elementos)").fill(which=which, n=len(elements))
            text = remark.fill(which=many if len(elements) > 1 else which, n=len(members), **values)
            about = elements[0].id if len(elements) == 1 else None
            self.found.append(Note(text, about, "info" if remark in _MILD else "warning").about(e.id for e in elements))

    def loose(self, element: str, remark: Text, count: int, global_ids: list[str]) -> None:
        if count:
            self.found.append(Note(remark.fill(n=count, which=some_of(global_ids)), element, "warning"))

    def diameters(self, sizes: Diameters, drawn: Floats, owner: Ints) -> None:
        for remark, flags in ((_OVER_RIBS, sizes.over_ribs), (_DISPUTED, sizes.disputed)):
            bar = where(flags)
            stated, thick = (sizes.stated[bar] * 1000).round(1), (drawn[bar] * 1000).round(1)
            number, first = classes(stated, thick)
            for n, one in enumerate(first[:_MOST_SIZES].tolist()):
                self.add(remark, owner[bar[number == n]], stated=float(stated[one]), drawn=float(thick[one]))
