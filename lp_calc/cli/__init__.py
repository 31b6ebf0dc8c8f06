"""The command `lpcalc`. Exit status: 0 all is well, 1 findings, 2 the input cannot be used."""

import os
from collections.abc import Sequence
from importlib import import_module
from typing import TYPE_CHECKING

import click

from lp_calc.cli.console import Console, language_from, survive_legacy_code_pages
from lp_calc.cli.usage import FILE_NAME, Command, usage_error
from lp_calc.core.notices import InputError, notice, suggestion
from lp_calc.core.version import __version__
from lp_calc.texts import msg

if TYPE_CHECKING:
    from click.shell_completion import CompletionItem

# Each subcommand's module is imported only when it is run.
SUBCOMMANDS = {
    "calculate": "crossings",
    "strike-ins": "strike_ins",
    "routes": "stations",
    "diff": "stations",
    "check-ssp": "ssp",
    "export-ssp": "ssp",
    "decode": "ssp",
    "release-speeds": "companions",
    "reversal": "companions",
    "rules": "setup",
    "init": "setup",
    "convert": "conversion",
    "schema": "setup",
}


class Program(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(SUBCOMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> Command | None:
        if cmd_name not in SUBCOMMANDS:
            return None
        module = import_module(f"lp_calc.cli.{SUBCOMMANDS[cmd_name]}")
        command: Command = getattr(module, cmd_name.replace("-", "_"))
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        """A shell that asks for completions has not been through `_with_subcommand`."""
        return super().resolve_command(
            ctx, args if args[0] in SUBCOMMANDS else ["calculate", *args]
        )

    def shell_complete(self, ctx: click.Context, incomplete: str) -> "list[CompletionItem]":
        return super().shell_complete(ctx, incomplete) + FILE_NAME.shell_complete(
            ctx, click.Argument(["file"]), incomplete
        )


def run(arguments: Sequence[str]) -> int:
    survive_legacy_code_pages()
    console = Console(language_from(arguments))
    try:
        if "--version" in arguments[:1]:
            console.out(f"lpcalc {__version__}")
            return 0
        status = Program("lpcalc", add_help_option=False).main(
            _with_subcommand(list(arguments)), "lpcalc", obj=console, standalone_mode=False
        )
        return int(status or 0)
    except click.UsageError as error:
        console.notices([usage_error(error)])
    except InputError as error:
        console.notices(error.warnings)
        console.notices(error.errors)
    except click.Abort:
        console.err(msg("note.interrupted"))
        raise KeyboardInterrupt from None
    return 2


def _with_subcommand(arguments: list[str]) -> list[str]:
    """`lpcalc FILE` means `lpcalc calculate FILE`, and `--lang` may stand before a subcommand."""
    first = arguments[0] if arguments else ""
    skipped = 2 if first == "--lang" else int(first.startswith("--lang="))
    language, rest = arguments[:skipped], arguments[skipped:]
    if not rest:
        return ["calculate", "--help", *language]
    if rest[0] in SUBCOMMANDS:
        return [rest[0], *language, *rest[1:]]
    if rest[0].replace("-", "a").isalpha() and rest[0][0] != "-" and not os.path.exists(rest[0]):
        hint = suggestion(rest[0], SUBCOMMANDS)
        raise InputError(notice("error.unknown-command", name=rest[0], hint=hint))
    return ["calculate", *arguments]
