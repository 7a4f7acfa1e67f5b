"""The command line's help and its usage errors, in the reader's language. Click knows English alone."""

from __future__ import annotations

import re
import sys
from collections.abc import Sequence
from typing import Any

import click

from nbrcheck.model.errors import quoted, suggestion
from nbrcheck.model.text import Lang, Text, system_language
from nbrcheck.reports.console import show
from nbrcheck.reports.words import translations

COULD_NOT_RUN = 2
ERROR = Text("error", "erro")


def said(key: str, lang: Lang) -> str:
    """A text of `usage.yaml`; empty if it has none."""
    return Text(*translations("usage.yaml").get(key, ("", "")))(lang)


def language_in(arguments: Sequence[str]) -> Lang:
    """Known before the arguments are parsed, since that may fail."""
    named = re.findall(r"(?:^|\0)--lang[=\0](pt|en)(?=\0|$)", "\0".join(arguments))
    return named[-1] if named else system_language()


class Command(click.Command):
    """Its help is that of `usage.yaml`, where an option is found as `check --json` or else as `--json`."""

    def get_help_option(self, ctx: click.Context) -> click.Option | None:
        return click.Option(["-h", "--help"], is_flag=True, is_eager=True, expose_value=False, callback=_show_help)

    def format_help(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        lang, name = ctx.obj, self.name if ctx.parent else "nbrcheck"
        formatter.write_usage(ctx.command_path, said(f"{name} arguments", lang), prefix=said("usage", lang) + " ")
        formatter.write_paragraph()
        with formatter.indentation():
            formatter.write_text(said(f"{name}", lang).replace("\n", "\n\n") or self.help or "")
        options = [
            (
                " ".join([", ".join(option.opts), *([] if option.is_flag else [_value_of(option, lang)])]),
                said(f"{name} {option.opts[-1]}", lang) or said(option.opts[-1], lang) or option.help or "",
            )
            for option in self.get_params(ctx)
            if isinstance(option, click.Option)
        ]
        with formatter.section(said("options", lang)):
            formatter.write_dl(options)
        if isinstance(self, click.Group):
            with formatter.section(said("commands", lang)):
                formatter.write_dl([(each, said(each, lang).partition("\n")[0]) for each in self.commands])


class Commands(Command, click.Group):
    command_class = Command

    def main(self, args: Sequence[str] | None = None, *more: Any, **options: Any) -> Any:
        arguments = list(sys.argv[1:] if args is None else args)
        lang = language_in(arguments)
        # On Windows click would expand every argument as a file pattern, those of `--select` too.
        settings = {"windows_expand_args": False, **options, "standalone_mode": False, "obj": lang}
        try:
            sys.exit(super().main(arguments, *more, **settings) or 0)
        except click.UsageError as error:
            path = error.ctx.command_path if error.ctx else "nbrcheck"
            lines = [f"{ERROR(lang)}: {_cause(error, self, lang)}", said("see help", lang).format(command=path)]
        except click.Abort:
            lines = [f"{ERROR(lang)}: {said('interrupted', lang)}"]
        show(lines, error=True)
        sys.exit(COULD_NOT_RUN)

    def invoke(self, ctx: click.Context) -> Any:
        done = super().invoke(ctx)
        if ctx.invoked_subcommand is None:
            show(ctx.get_help().splitlines(), error=True)
            return COULD_NOT_RUN
        return done


def _show_help(ctx: click.Context, option: click.Parameter, asked: bool) -> None:
    if asked:
        show(ctx.get_help().splitlines())
        ctx.exit()


def _value_of(option: click.Parameter, lang: Lang) -> str:
    if isinstance(option.type, click.Choice):
        return "|".join(option.type.choices)
    name = option.metavar or ("FILE" if isinstance(option.type, click.Path) else "N")
    return said(name, lang) or name


def _cause(error: click.UsageError, commands: click.Group, lang: Lang) -> str:
    """Click's own words stand in English. Its errors tell their kind by their class, or else only by their text."""
    message = error.format_message()
    if lang == "en":
        return message
    named = next(iter(re.findall(r"'([^']*)'", error.message)), "")
    if isinstance(error, click.BadParameter) and (parameter := error.param):
        is_option = isinstance(parameter, click.Option)
        name = "/".join(parameter.opts) if is_option else said(parameter.human_readable_name, lang)
        if isinstance(error, click.MissingParameter):
            return f"falta {'a opção' if is_option else 'o argumento'} {name}"
        wanted = f"; use {' ou '.join(parameter.type.choices)}" if isinstance(parameter.type, click.Choice) else ""
        return f"valor inválido para {name}{f': {quoted(named)}' * bool(named)}{wanted}"
    if isinstance(error, click.NoSuchOption):
        return f"a opção {error.option_name} não existe{suggestion(error.option_name, error.possibilities or ())(lang)}"
    if isinstance(error, click.BadOptionUsage):
        return f"a opção {error.option_name} {'não recebe' if 'not take' in message else 'exige um'} valor"
    if message.startswith("No such command"):
        return f"o comando {quoted(named)} não existe{suggestion(named, commands.commands)(lang)}"
    if extra := re.match(r"Got unexpected extra arguments? \((.*)\)", message, re.DOTALL):
        return f"argumento a mais: {extra[1]}"
    return "o comando foi escrito de forma incorreta"
