"""What a formal review adds to a project: who takes part, and its items with their comments and waivers."""

from __future__ import annotations

import re
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from nbrcheck.model.element import Kind
from nbrcheck.model.errors import BadValue, quoted
from nbrcheck.model.record import Factor, Record, choice, doc

#: What an item's number starts with, in either language, by the status of its findings before any waiver.
PREFIXES = {"error": "ER", "fail": "NC", "warning": "AL"}
#: Above this, a percentage has lost its sign, and would accept anything.
_MOST_UTILISATION = 10


def _read_number(text: str) -> str:
    found = re.fullmatch(rf"({'|'.join(PREFIXES.values())})[\s-]*(\d{{1,6}})", text.upper())
    if not found:
        raise BadValue(
            "{value} is not an item's number, such as NC-3",
            "{value} não é um número de item, como NC-3",
            value=quoted(text),
        )
    return f"{found[1]}-{int(found[2])}"


_Words = Annotated[str, Field(min_length=1)]
ItemNumber = Annotated[str, AfterValidator(_read_number)]
Author = Annotated[Literal["reviewer", "designer"], choice({"reviewer": "verificador", "designer": "projetista"})]
Reply = Annotated[
    Literal["corrected", "justified", "disputed"],
    choice({"corrected": "corrigido", "justified": "justificado", "disputed": "contestado"}),
]


class Party(Record):
    name: str | None = doc("Name", "Nome")
    company: str | None = doc("Company", "Empresa")
    crea: str | None = doc("CREA registration", "Registro no CREA")
    art: str | None = doc("ART number", "Número da ART")


class ReviewProject(Record):
    """Of the project."""

    address: str | None = doc("Address of the works", "Endereço da obra")
    revision: str | None = doc("Revision of the design", "Revisão do projeto", "R01")
    date: str | None = doc("Date to print on the report", "Data a imprimir no relatório", "2026-03-31")
    client: Party | None = doc("Client", "Contratante", "{company: ...}")
    designer: Party | None = doc("Designer", "Projetista", "{name: ..., crea: ..., art: ...}")
    reviewer: Party | None = doc("Reviewer", "Verificador", "{name: ..., crea: ..., art: ...}")


class Item(Record):
    """The number that findings of one requirement, on one kind of element, have in every revision."""

    number: ItemNumber
    rule: _Words
    kind: Kind
    clause: str | None = doc("The clause", "Referência", "7.4.7.2")
    requirement: str | None = doc("The condition, as the rule writes it", "Condição, como escrita na regra")


class Comment(Record):
    """The reviewer's remark on an item, or the designer's reply."""

    item: ItemNumber
    text: str | None = doc("What is said", "Comentário")
    role: Author | None = doc("Who says it; by default the reviewer", "Quem comenta", "designer")
    reply: Reply | None = doc("The designer's position", "Posição do projetista", "corrected")
    by: str | None = doc("The author's name", "Nome do autor")
    date: str | None = doc("When it was said", "Data", "2026-03-31")

    @property
    def from_designer(self) -> bool:
        return self.role == "designer" or (self.role is None and self.reply is not None)


class Accepted(Record):
    """One member's finding, as it stood when it was waived."""

    element: _Words
    name: str | None = doc("The member's name then", "Nome do elemento na ocasião", "V1")
    storey: str | None = doc("Its storey then", "Pavimento na ocasião")
    part: str | None = doc("The part", "A parte", "stirrup")
    value: str | None = doc("The value accepted, with its unit", "O valor aceito, com a unidade", "25 mm")
    limit: str | None = doc("The limit when it was accepted", "O limite quando foi aceito", "30 mm")


class Waiver(Record):
    """Accepts the findings of a rule or an item, each for as long as it gets no worse than what is stated."""

    rule: _Words | None = doc("The rule", "Regra", "nbr6118/cover")
    element: _Words | None = doc("An element, or a pattern of names", "Elemento, ou padrão de nomes", "V*")
    justification: _Words
    by: _Words
    item: ItemNumber | None = doc("The item, to cover all of it", "Item, para abrangê-lo por inteiro", "NC-3")
    value: str | None = doc("The value accepted, with its unit", "O valor aceito, com a unidade", "25 mm")
    limit: str | None = doc("The limit when it was accepted", "O limite quando foi aceito", "30 mm")
    utilisation: Factor | None = doc("The highest utilisation accepted", "A maior utilização aceita", "105 %")
    accepted: list[Accepted] | None = doc(
        "The members covered, each with its own figures",
        "Os elementos abrangidos, cada um com os seus valores",
        "[{element: V1, value: 25 mm}]",
    )
    part: str | None = doc("The part, if only one", "A parte, se for só uma", "stirrup")
    storey: str | None = doc("Storey, where names repeat", "Pavimento, quando os nomes se repetem")
    date: str | None = doc("When it was accepted", "Data da aceitação", "2026-03-31")

    @model_validator(mode="after")
    def _names_something(self) -> Self:
        if not (self.item or (self.rule and (self.element or self.accepted))):
            raise BadValue(
                "a waiver names an `item`, or a `rule` and an `element`",
                "a dispensa indica um `item`, ou uma regra (`rule`) e um elemento (`element`)",
            )
        if (self.utilisation or 0) > _MOST_UTILISATION:
            raise BadValue(
                "the utilisation accepted is above 1000 %: write it as 105 % or 1.05",
                "a utilização aceita passa de 1000 %: escreva-a como 105 % ou 1,05",
            )
        return self
