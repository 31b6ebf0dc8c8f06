"""Help and usage errors from the catalogue, in place of click's English ones."""

import re
from collections.abc import Callable, Iterable
from textwrap import indent
from typing import Any

import click

from lp_calc.core.notices import Notice, notice, suggestion
from lp_calc.engine.model.path import SIGNS
from lp_calc.reading.parsing.text import keyword
from lp_calc.texts import LANGUAGES, Message, has_text, msg, render

# A shell completes it. Whoever opens the file says what is wrong with it, in the user's language.
FILE_NAME = click.Path(readable=False)


class Command(click.Command):
    """Its help is `help.<name>` and `example.<name>`, and an option's is `option.<name>`."""

    def get_help(self, ctx: click.Context) -> str:
        def say(key: str) -> str:
            return msg(key).text(ctx.obj.language)

        def worded(usage: str) -> str:
            return re.sub("[A-Z]+", lambda m: render(_placeholder(m[0]), ctx.obj.language), usage)

        is_default = self.name == "calculate"
        formatter = click.HelpFormatter(width=100)
        program = "lpcalc" if is_default else f"lpcalc {self.name}"
        arguments = worded(" ".join(self.collect_usage_pieces(ctx)))
        formatter.write_usage(program, arguments, say("help.usage") + " ")
        formatter.write_paragraph()
        formatter.write_text(say(f"help.{self.name}"))
        options = [each for each in self.get_params(ctx) if isinstance(each, click.Option)]
        # click 8.2 keeps `-h` and `--help` in a set, so their order changes from run to run.
        flags = {max(each.opts, key=len): worded(each.metavar or "") for each in options}
        with formatter.section(say("help.options")):
            formatter.write_dl(
                [(f"{f} {value}", say(f"option.{f[2:]}")) for f, value in flags.items()]
            )
        if is_default and ctx.parent and isinstance(group := ctx.parent.command, click.Group):
            texts = {name: say(f"help.{name}") for name in group.list_commands(ctx)[1:]}
            with formatter.section(say("help.commands")):
                formatter.write_dl([(name, _first_sentence(text)) for name, text in texts.items()])
        with formatter.section(say("help.example")):
            formatter.write(indent(say(f"example.{self.name}"), "  ") + "\n")
        formatter.write_paragraph()
        formatter.write_text(say("help.status"))
        return formatter.getvalue().rstrip("\n")


class BilingualChoice(click.Choice):  # type: ignore[type-arg]
    """It also takes a Czech word for each choice, with or without its accents."""

    def __init__(self, choices: Iterable[str], **czech: str) -> None:
        super().__init__(list(choices), case_sensitive=False)
        self._czech = czech

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        return super().convert(self._czech.get(keyword(str(value)), value), param, ctx)


def command(function: Callable[..., int]) -> Command:
    """A subcommand, named after `function`, which is given the console and returns the status."""
    with_language = click.option(
        "--lang",
        type=click.Choice(LANGUAGES, case_sensitive=False),
        metavar="cs|en",
        expose_value=False,
    )(click.pass_obj(function))
    name = function.__name__.replace("_", "-")
    settings = {"help_option_names": ["-h", "--help"]}
    return click.command(name, cls=Command, context_settings=settings)(with_language)


def file_argument(name: str = "file", **settings: Any) -> Callable[[Any], Any]:
    return click.argument(name, type=FILE_NAME, **settings)


def output_option(name: str) -> Callable[[Any], Any]:
    return click.option(f"--{name}", type=FILE_NAME, metavar="OUT")


rules_option = click.option(
    "--rules", "overlays", multiple=True, type=FILE_NAME, metavar="NAME|FILE"
)
json_option = click.option("--json", "as_json", is_flag=True)
explain_option = click.option("--explain", is_flag=True)


def filter_options(function: Callable[..., int]) -> Callable[..., int]:
    """The command takes them as `**filters`, and hands them to `crossings.filtered`."""
    direction = BilingualChoice(SIGNS, rostouci="rising", klesajici="falling")
    for option in (
        click.option("--route", metavar="NAME"),
        click.option("--direction", type=direction, metavar="rising|falling"),
        click.option("--track", metavar="NAME"),
        click.option("--crossing", metavar="NAME"),
        click.option("--place", metavar="NAME"),
    ):
        function = option(function)
    return function


def _first_sentence(text: str) -> str:
    return text.split(". ")[0].rstrip(".")


def _placeholder(word: str) -> Message | str:
    return msg(f"placeholder.{word}") if has_text(f"placeholder.{word}") else word


def usage_error(error: click.UsageError) -> Notice:
    command = error.ctx.command if error.ctx else None
    name = f" {command.name}" if command and command.name not in ("calculate", "lpcalc") else ""
    if isinstance(error, click.NoSuchOption) and command:
        known = [each for param in command.params for each in param.opts if each.startswith("--")]
        problem = msg(
            "usage.no-option", name=error.option_name, hint=suggestion(error.option_name, known)
        )
    elif isinstance(error, click.BadParameter) and error.param:
        param = error.param
        is_option = isinstance(param, click.Option)
        shown = param.opts[-1] if is_option else _placeholder(param.human_readable_name)
        choices = tuple(getattr(param.type, "choices", ()))
        if isinstance(error, click.MissingParameter):
            problem = msg("usage.missing", name=shown)
        else:
            problem = msg("usage.bad-value", name=shown, hint=suggestion("", choices))
    elif isinstance(error, click.BadOptionUsage):
        problem = msg("usage.bad-value", name=error.option_name, hint="")
    else:
        problem = msg("usage.extra")
    return notice("error.usage", problem=problem, command=f"lpcalc{name} --help")
