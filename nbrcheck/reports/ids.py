"""What an IFC export must carry, as a buildingSMART IDS 1.0 file."""

from __future__ import annotations

from collections.abc import Iterable

from lxml import etree

from nbrcheck.model.text import Lang, Text
from nbrcheck.model_io.ifc.requirements import CLASSES, CONCRETE_MATERIAL, SCHEMAS, concrete_requirements

_IDS = "http://standards.buildingsmart.org/IDS"
_XS = "http://www.w3.org/2001/XMLSchema"
_XSI = "http://www.w3.org/2001/XMLSchema-instance"

_TITLE = Text("What nbrcheck needs in an IFC export", "O que o nbrcheck precisa em uma exportação IFC")
_DESCRIPTION = Text(
    "Properties of structural members for checks to the ABNT NBR standards. Export also the solid of every member "
    "and the reinforcing bars, which IDS cannot ask for.",
    "Propriedades dos elementos estruturais para a verificação pelas normas ABNT NBR. Exporte também o sólido de cada "
    "elemento e as barras da armadura, o que o IDS não consegue exigir.",
)
_NAMED = Text("Members have a name and a material", "Os elementos têm nome e material")
_NAME_ADVICE = Text(
    "Name each member as the drawings do, such as P1 or V3.", "Use os nomes das pranchas, como P1 ou V3."
)
_MATERIAL_ADVICE = Text(
    "The material's name says what it is: Concrete C30, or Steel ASTM A572 Gr. 50.",
    "O nome do material diz o que ele é: Concreto C30, ou Aço ASTM A572 Gr. 50.",
)


def render_ids(lang: Lang) -> bytes:
    root = etree.Element(f"{{{_IDS}}}ids", nsmap={None: _IDS, "xs": _XS, "xsi": _XSI})  # type: ignore[dict-item]
    root.set(f"{{{_XSI}}}schemaLocation", f"{_IDS} {_IDS}/1.0/ids.xsd")
    info = _child(root, "info")
    _child(info, "title").text = _TITLE(lang)
    _child(info, "description").text = _DESCRIPTION(lang)
    specifications = _child(root, "specifications")

    requirements = _specification(specifications, _NAMED(lang), material=None)
    name = _child(requirements, "attribute", cardinality="required", instructions=_NAME_ADVICE(lang))
    _child(_child(name, "name"), "simpleValue").text = "Name"
    _child(requirements, "material", cardinality="required", instructions=_MATERIAL_ADVICE(lang))

    for wanted in concrete_requirements():
        requirements = _specification(specifications, wanted.title(lang), CONCRETE_MATERIAL)
        facet = _child(requirements, "property", cardinality="required", instructions=wanted.advice(lang))
        _restrict(_child(facet, "propertySet"), "enumeration", wanted.sets)
        _restrict(_child(facet, "baseName"), "enumeration", wanted.names)
        if wanted.pattern:
            _restrict(_child(facet, "value"), "pattern", [wanted.pattern])
        else:
            _restrict(_child(facet, "value"), "minExclusive", ["0"], base="xs:double")
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)


def _specification(parent: etree._Element, name: str, material: str | None) -> etree._Element:
    """For every member, or for those of one material. Returns its list of requirements."""
    specification = _child(parent, "specification", name=name, ifcVersion=" ".join(SCHEMAS))
    applicability = _child(specification, "applicability", minOccurs="0", maxOccurs="unbounded")
    _restrict(_child(_child(applicability, "entity"), "name"), "enumeration", CLASSES)
    if material:
        _restrict(_child(_child(applicability, "material"), "value"), "pattern", [material])
    return _child(specification, "requirements")


def _child(parent: etree._Element, tag: str, **attributes: str) -> etree._Element:
    return etree.SubElement(parent, f"{{{_IDS}}}{tag}", attributes)


def _restrict(parent: etree._Element, kind: str, values: Iterable[str], base: str = "xs:string") -> None:
    restriction = etree.SubElement(parent, f"{{{_XS}}}restriction", base=base)
    for value in values:
        etree.SubElement(restriction, f"{{{_XS}}}{kind}", value=value)
