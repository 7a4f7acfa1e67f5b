"""Help and usage errors, in both languages."""

import click
import pytest

from nbrcheck.cli import main
from nbrcheck.reports.usage import said
from tests.running import cli, process, write


def test_every_command_and_option_has_its_help():
    lacking = [name for name in main.commands if not said(name, "pt")]
    for name, command in main.commands.items():
        options = [each.opts[-1] for each in command.params if isinstance(each, click.Option)]
        lacking += [option for option in options if not (said(f"{name} {option}", "pt") or said(option, "pt"))]
    assert lacking == []


def test_help_is_in_portuguese_when_asked_and_on_a_portuguese_system():
    asked = cli("check", "--help", "--lang", "pt")
    assert (asked.exit_code, asked.stdout[:4], "Grava um relatório" in asked.stdout) == (0, "Uso:", True)
    env = {"LC_ALL": "pt_BR.UTF-8", "PYTHONIOENCODING": "utf-8"}
    assert "Comandos:" in process("-h", env=env).stdout.decode()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["check"], "falta o argumento ARQUIVOS"),
        (["ids"], "falta a opção -o/--output"),
        (["chek"], "o comando 'chek' não existe; você quis dizer 'check'?"),
        (["check", "a.ifc", "--jsn"], "a opção --jsn não existe; você quis dizer '--json'?"),
        (["check", "a.ifc", "--json=1"], "a opção --json não recebe valor"),
        (["check", "a.ifc", "-o"], "a opção -o exige um valor"),
        (["check", "a.ifc", "--lang", "fr"], "valor inválido para --lang: 'fr'; use pt ou en"),
        (["schema", "x"], "argumento a mais: x"),
    ],
)
def test_usage_errors_are_in_portuguese(arguments, words):
    done = cli("--lang", "pt", *arguments)
    assert (done.exit_code, done.stderr.splitlines()[0]) == (2, f"erro: {words}")


@pytest.mark.parametrize(("name", "text"), [("a.yaml", "a: [1\nb: 2"), ("a.json", '{"a": 1 "b": 2}')])
def test_a_parser_explains_in_portuguese(tmp_path, name, text):
    assert "inválido (falta uma vírgula" in cli("check", write(tmp_path, text, name), "--lang", "pt").stderr
