"""What a formal review adds to a project: who takes part, and which findings are accepted."""

from __future__ import annotations

from typing import Annotated

from pydantic import Field

from nbrcheck.model.record import Record, doc

_Words = Annotated[str, Field(min_length=1)]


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


class Waiver(Record):
    """Accepts one finding, as long as its value gets no worse than `value`."""

    rule: _Words
    element: _Words
    justification: _Words
    by: _Words
    value: str | None = doc("The value accepted, with its unit", "O valor aceito, com a unidade", "25 mm")
    limit: str | None = doc("The limit when it was accepted", "O limite quando foi aceito", "30 mm")
    part: str | None = doc("The part, if only one", "A parte, se for só uma", "stirrup")
    storey: str | None = doc("Storey, where names repeat", "Pavimento, quando os nomes se repetem")
    date: str | None = doc("When it was accepted", "Data da aceitação", "2026-03-31")
