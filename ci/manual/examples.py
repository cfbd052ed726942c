"""Runs each page's examples from top to bottom, in a scratch copy of what a user's checkout holds."""

import difflib
import os
import re
import shutil
import signal
import subprocess
import tempfile
import textwrap
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import flags
from launcher import output_of
from pages import Problem

SHELLS = ("sh", "bash", "shell", "console")
MARK = re.compile(r"|not run: .+|file: (?P<file>\w[\w-]*(?:[./]\w[\w-]*)*)|exits (?P<status>\d+)")
JAR = Path("verification/target/equipoise.jar")
TIME_LIMIT_SECONDS = 600


class Scratch:
    def __init__(self, folder):
        self.folder = folder
        for name in ("examples", "reference-data"):
            shutil.copytree(name, folder / name, ignore=shutil.ignore_patterns("target"))
        shutil.copy("equipoise", folder)
        # The jar finds the built-in baselines from its own place, so a link would let it change the checkout's.
        (folder / JAR).parent.mkdir(parents=True)
        shutil.copy(os.environ.get("EQUIPOISE_JAR") or JAR, folder / JAR)
        (folder / "home").mkdir()
        self.environment = {
            **os.environ,
            "EQUIPOISE_JAR": str(folder / JAR),
            "HOME": str(folder / "home"),
            "PATH": f"{folder}{os.pathsep}{os.environ['PATH']}",
        }

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text, encoding="utf-8")

    def run(self, script):
        """The exit status, the standard output and the standard error."""
        with subprocess.Popen(
            ["bash", "-e", "-o", "pipefail", "-c", script],
            cwd=self.folder,
            env=self.environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
            start_new_session=True,
        ) as shell:
            try:
                out, err = shell.communicate(timeout=TIME_LIMIT_SECONDS)
            except subprocess.TimeoutExpired:
                os.killpg(shell.pid, signal.SIGKILL)
                out, err = "", f"stopped after {TIME_LIMIT_SECONDS} s"
            return shell.wait(), out, err


def steps(block):
    """Each script of a block, with the output that the page shows for it, if any, and the position of that."""
    if block.language != "console":
        return [(textwrap.dedent(block.body), None, block.start)]
    return [
        (found[1], found[2], block.start + found.start(2))
        for found in re.finditer(r"^ *\$ ((?:.*\\\n)*.*\n)((?:(?! *\$ ).*\n)*)", block.body, re.M)
    ]


def is_run(block):
    # Maven would write to the user's local repository, and take minutes.
    return not block.mark.startswith("not run") and not re.search(r"^[ $]*mvn ", block.body, re.M)


def output_problems(page, start, shown, printed):
    """A line of three dots stands for any lines. Output that was shortened so must be mended by hand."""
    lines = textwrap.dedent(shown).splitlines()
    printed_lines = [line.rstrip() for line in printed.splitlines()]
    today = "".join(line + "\n" for line in printed_lines)
    if re.fullmatch("".join(r"(?:.*\n)*" if line == "..." else re.escape(line) + "\n" for line in lines), today):
        return []
    difference = "\n".join(difflib.unified_diff(lines, printed_lines, "shown", "printed", lineterm=""))
    cure = None if "..." in lines else textwrap.indent(today, shown[: shown.find(lines[0])] if lines else "")
    return [Problem(page, start, "the example prints something else:\n" + difference, shown, cure)]


def example_problems(page, block, expected_status, scratch):
    if not steps(block):
        yield Problem(page, block.start, "a console block needs a command after '$ '")
    for script, shown, start in steps(block):
        if not is_run(block):
            yield from (Problem(page, block.start, fault) for fault in flags.faults(script))
            continue
        status, out, err = scratch.run(script)
        if status != expected_status:
            ending = textwrap.indent("\n".join([*out.splitlines()[-10:], *err.splitlines()[-10:]]), "  ")
            yield Problem(page, block.start, f"the example exits with {status}, not {expected_status}:\n{ending}")
        elif shown is not None:
            # A command that refuses its input says why on standard error.
            yield from output_problems(page, start, shown, err if status == 2 else out)


def page_problems(page):
    problems = []
    with tempfile.TemporaryDirectory(prefix="manual-") as folder:
        scratch = Scratch(Path(folder))
        for block in page.blocks:
            mark = MARK.fullmatch(block.mark)
            if not mark:
                problems.append(Problem(page, block.start, f"unknown mark '{block.mark}'"))
            elif mark["file"]:
                scratch.write(mark["file"], textwrap.dedent(block.body))
            elif block.language in SHELLS:
                problems += example_problems(page, block, int(mark["status"] or 0), scratch)
            elif re.search(r"^[ $]*(\./)?equipoise ", block.body, re.M):
                problems.append(Problem(page, block.start, "a block of commands needs the language sh or console"))
    return problems


def check(pages):
    # This builds the jar if it is stale.
    output_of("--help")
    with ThreadPoolExecutor(max_workers=2) as pool:
        found = pool.map(page_problems, [page for page in pages if page.blocks])
        problems = [problem for of_page in found for problem in of_page]
    runs = [is_run(block) for page in pages for block in page.blocks if block.language in SHELLS]
    return f"{runs.count(True)} run, and the flags of {runs.count(False)} more checked", problems
