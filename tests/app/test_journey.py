"""A whole review in Chromium, from the first IFC to the report of its resubmission."""

import re
import subprocess
import sys

import openpyxl
import pypdf
import pytest
from playwright.sync_api import expect

from tests.running import ROOT, SAMPLES

IFC = (SAMPLES / "frame.ifc").read_bytes()


@pytest.fixture
def app(tmp_path):
    command = [sys.executable, "-m", "nbrcheck", "app", tmp_path / "obra", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, encoding="utf-8") as process:
        yield process
        process.kill()


def test_a_review_and_its_resubmission(browser, app, tmp_path):
    address, page, troubles = app.stdout.readline().strip(), browser.new_page(), []
    page.on("pageerror", lambda error: troubles.append(error.message))
    page.on("request", lambda request: request.url.startswith((address, "data:")) or troubles.append(request.url))
    page.on("dialog", lambda dialog: dialog.accept())
    page.set_default_timeout(120_000)

    def sees(selector, text):
        expect(page.locator(selector)).to_contain_text(text, timeout=120_000)

    def go(tab):
        page.locator("nav a", has_text=tab).click()

    def download(label):
        with page.expect_download() as caught:
            page.get_by_role("button", name=label).click()
        caught.value.save_as(path := tmp_path / caught.value.suggested_filename)
        return path

    page.goto(address)
    page.set_input_files("[type=file]", {"name": "pórtico.ifc", "mimeType": "", "buffer": IFC})
    page.get_by_role("link", name="Responder o que falta").click()
    card = page.locator(".question", has_text="Dimensão máxima do agregado")
    card.get_by_label("Resposta").fill("19 kN")
    card.get_by_role("button", name="Salvar").click()
    sees(".problems", "unidade errada")
    card.get_by_label("Resposta").fill("19")
    card.get_by_role("button", name="Salvar").click()
    sees(".given", "19 mm")
    expect(card).to_have_count(0)

    go("Resultados")
    page.wait_for_selector("body.loaded #view canvas")
    page.locator(".group.fail summary", has_text="Cobrimento").first.click()
    page.get_by_role("button", name="Dispensar…").click()
    page.get_by_label("Justificativa").fill("Ambiente <b>interno</b>")
    page.get_by_label("Responsável").fill("Ana Lima")
    page.get_by_role("button", name="Dispensar", exact=True).click()
    sees(".group.waived[open] .comment", "Ambiente <b>interno</b>")

    go("Relatórios")
    page.fill("[name='project.reviewer.name']", "Ana Lima")
    page.get_by_role("button", name="Salvar").click()
    expect(page.locator(".notice.warning")).to_have_count(0, timeout=120_000)
    assert "Ana Lima" in pypdf.PdfReader(download("Baixar PDF")).pages[0].extract_text()
    book = openpyxl.load_workbook(workbook := download("Baixar XLSX"))
    sheet = next(each for each in book if each.title.startswith("Itens"))
    item = sheet.cell(2, 1).value
    sheet.cell(2, sheet.max_column - 1, "corrigido")
    sheet.cell(2, sheet.max_column, "Refeito na R01")
    book.save(workbook)

    go("Reapresentação")
    page.set_input_files("[data-drop=replies] input", workbook)
    sees("main", f"Já respondidos: {item}")
    revised = IFC.replace(b"'C30'", b"'C15'")
    page.set_input_files("[data-drop=revision] input", {"name": "R01.ifc", "mimeType": "", "buffer": revised})
    page.get_by_role("button", name="Sim, abrir a revisão").click()
    sees(f"#change-{item}", "Refeito na R01")
    sees(".verdict", re.compile(r"Novo\w*: NC-\d"))
    assert "Refeito na R01" in download("Baixar HTML").read_text(encoding="utf-8")

    page.get_by_role("button", name="Encerrar").click()
    sees("body", "foi encerrado")
    assert (app.wait(60), troubles) == (0, [])
    assert (tmp_path / "obra" / "R00" / "pórtico.ifc").read_bytes() == IFC
