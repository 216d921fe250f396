"""The allache command. Each command imports what it needs, so that --help is instant."""

import io
import sys
from pathlib import Path
from typing import Annotated

import typer

from allache import __version__
from allache.cli.language import language

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
Directory = Annotated[Path, typer.Option("--directory", "-d", help="The study's folder.")]
FinishedRun = Annotated[
    Path, typer.Option("--directory", "-d", help="The study's folder, or an archive.")
]
Cores = Annotated[
    int | None, typer.Option("--cores", "-c", min=1, help="All of them if not given.")
]


def _print_version(asked: bool) -> None:
    if asked:
        print(f"allache {__version__}")
        raise typer.Exit


@app.callback()
def allache(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Show the version.")
    ] = False,
) -> None:
    """Stock assessment of small pelagic fish, from raw files to a report.

    Exit status: 0 done, 2 the config or files are at fault, 1 anything else.

    Set ALLACHE_LANGUAGE to en or fr to choose the language.
    """


@app.command()
def init(
    directory: Annotated[Path, typer.Argument(help="A new folder.")],
    empty: Annotated[
        bool, typer.Option("--empty", help="Commented templates, with no data.")
    ] = False,
) -> None:
    """Make a study: a copy of the embedded one, or templates."""
    from allache.cli.init import init_study

    init_study(directory, empty)


@app.command("import")
def import_(
    tool: Annotated[str, typer.Argument(help="jabba, cmsy, lbb, spict or lowestoft.")],
    files: Annotated[list[str], typer.Argument(help="The tool's input files, or their folder.")],
    directory: Directory = Path(),
    stock: Annotated[
        list[str] | None,
        typer.Option(help="The stocks to take from an ID file; for other files, the stock's name."),
    ] = None,
    unit: Annotated[
        str | None, typer.Option(help="That of the catch: kt or kg; for lowestoft, also millions.")
    ] = None,
) -> None:
    """Add stocks from another tool's files, making the study if there is none."""
    from allache.cli.importing import import_files

    import_files(tool, files, directory, stock or [], unit)


@app.command()
def check(directory: Directory = Path()) -> None:
    """Read every config and raw file, fit nothing, and list all problems."""
    from allache.cli.check import checked

    checked(directory, verbose=True)


@app.command()
def run(
    context: typer.Context,
    targets: Annotated[
        list[str] | None,
        typer.Argument(
            help="estimates, reports, audit, bioeconomics, simulation_test, mse, a stock's name "
            "or a file. With none, all but the last two tests."
        ),
    ] = None,
    directory: Directory = Path(),
    cores: Cores = None,
    profile: Annotated[
        str, typer.Option(help="slurm for a cluster, or the folder of your own Snakemake profile.")
    ] = "default",
) -> None:
    """Check the study, then run what is out of date. Arguments after -- go to Snakemake."""
    from allache.cli.run import run_study

    run_study(directory, targets or [], cores, context.obj or [], profile)


@app.command()
def read(
    kind: Annotated[str, typer.Argument(help="catch, index, lengths, fish, otoliths...")],
    file: Path,
    unit: Annotated[
        str | None, typer.Option(help="The units that the file lacks: kt, or mm,kg.")
    ] = None,
    sheet: Annotated[str | None, typer.Option(help="The workbook's sheet.")] = None,
    series: Annotated[str | None, typer.Option(help="The index's name.")] = None,
    mapping: Annotated[
        str | None, typer.Option(help="Other keys of a file's mapping: 'decimal: comma'.")
    ] = None,
) -> None:
    """Print one raw file as the clean CSV that Allache takes it for."""
    from allache.cli.read import print_table

    print_table(kind, file, mapping, unit=unit, sheet=sheet, series=series)


@app.command()
def audit(directory: Directory = Path(), cores: Cores = None) -> None:
    """Check the values in config/published/, fitting only what that needs."""
    from allache.cli.run import run_study

    run_study(directory, ["audit"], cores, [])


@app.command()
def verify(
    directory: FinishedRun = Path(),
    rerun: Annotated[
        bool, typer.Option("--rerun", help="Also recompute all in a scratch folder, and compare.")
    ] = False,
    cores: Cores = None,
) -> None:
    """Check the files against the manifest. The exit status is 1 if any differs."""
    from allache.cli.verify import verify_run

    verify_run(directory, rerun, cores)


@app.command()
def trace(
    stock: str,
    model: str,
    quantity: str,
    year: Annotated[int | None, typer.Option(help="The last three if not given.")] = None,
    directory: FinishedRun = Path(),
) -> None:
    """Show the settings, clean tables, corrections and raw files behind a number."""
    from allache.cli.trace import print_trace

    print_trace(directory, stock, model, quantity, year)


@app.command()
def archive(
    file: Annotated[
        Path | None, typer.Argument(help="archives/<year>-<fingerprint>.zip if not given.")
    ] = None,
    without_data: Annotated[
        bool, typer.Option("--without-data", help="Keep only the checksums of raw and clean data.")
    ] = False,
    directory: FinishedRun = Path(),
) -> None:
    """Write the inputs, config and results as one RO-Crate zip. It never overwrites a file."""
    from allache.cli.archive import archive_run

    archive_run(directory, file, not without_data)


@app.command()
def compare(
    old: Annotated[Path, typer.Argument(help="A study's folder or archive.")],
    new: Annotated[
        Path | None, typer.Argument(help="Another; the study of -d if not given.")
    ] = None,
    directory: Directory = Path(),
) -> None:
    """Show what changed in the data, the settings, the status and the advice."""
    from allache.cli.compare import print_comparison

    print_comparison(old if old.exists() else directory / old, new or directory)


@app.command()
def job(
    log: Annotated[Path, typer.Argument(help="The job's log, under results/logs/.")],
    directory: Directory = Path(),
) -> None:
    """Run one job again in the foreground, with the settings that it last had."""
    from allache.cli.job import run_again

    run_again(directory, log)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # accents must not depend on the locale
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    arguments = sys.argv[1:]
    cut = arguments.index("--") if "--" in arguments else len(arguments)
    command = typer.main.get_command(app)
    if language() != "en":
        from allache.cli.help import translate_help

        translate_help(command)
    command(arguments[:cut], prog_name="allache", obj=arguments[cut + 1 :])
