"""The `xlqueue` command: gathers the subcommands and turns refusals into one sentence."""

import gc
import importlib
import io
import pkgutil
import sys
from collections.abc import Sequence
from typing import Annotated

import typer

from xlqueue import __version__
from xlqueue.cli import commands
from xlqueue.cli.terminal import show, tell
from xlqueue.files.errors import InputError

app = typer.Typer(add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)

for _module in pkgutil.iter_modules(commands.__path__):
    app.command(_module.name)(importlib.import_module(f"{commands.__name__}.{_module.name}").command)


@app.callback(invoke_without_command=True)
def _overview(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", help="Print the version.")] = False,
) -> None:
    """Queueing theory as spreadsheet functions, with staffing and capacity templates."""
    if version or context.invoked_subcommand is None:
        show(f"xlqueue {__version__}" if version else context.get_help())
        raise typer.Exit


def run(arguments: Sequence[str]) -> int:
    """Run one command line and return its exit status."""
    try:
        return app(list(arguments), prog_name="xlqueue", standalone_mode=False) or 0
    except InputError as error:
        tell(str(error))
        return 1
    except typer.TyperException as error:
        tell(f"{error.format_message().rstrip('.')} (see --help).")
        return error.exit_code


def main() -> None:
    gc.set_threshold(1_000_000)  # a workbook makes millions of small lists and no cycles
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a Windows pipe may lack ∞ or a queue's name
    status = run(sys.argv[1:])
    gc.freeze()  # or Python would take a workbook apart, cell by cell, before it exits
    sys.exit(status)
