"""What can be told of an example without running it: whether its commands, scripts and flags exist."""

import re
import shlex
from pathlib import Path

from launcher import output_of


def commands(script):
    """The words of each simple command in a piece of shell."""
    for line in script.replace("\\\n", " ").splitlines():
        lexer = shlex.shlex(line, posix=True, punctuation_chars=True)
        lexer.whitespace_split = True
        words = []
        for word in [*lexer, ";"]:
            if word and not word.strip("();|&<>"):
                if words:
                    yield words
                words = []
            elif words or not re.fullmatch(r"\w+=.*|do|then|time", word):
                words.append(word)


def flags_in(words):
    return [word.partition("=")[0] for word in words if re.match(r"--?[A-Za-z]", word)]


def equipoise_faults(words):
    command = []
    usage = output_of("--help")
    for word in words:
        if "\nCommands:\n" not in usage or word.startswith("-"):
            break
        if word not in re.findall(r"^  (\S+)", usage.partition("\nCommands:\n")[2], re.M):
            return [f"equipoise has no command '{' '.join([*command, word])}'"]
        command.append(word)
        usage = output_of(*command, "--help")
    options = re.findall(r"^ {2,6}(?:(-\w), )?(--?[\w-]+)", usage, re.M)
    known = {name for names in options for name in names}
    return [f"{' '.join(['equipoise', *command])} has no flag {flag}" for flag in flags_in(words) if flag not in known]


def script_faults(script, words):
    if not Path(script).is_file():
        return [f"there is no script {script}"]
    passed_on = []
    if script == "ci/slurm/submit":
        # Each of its own flags takes a value. The words after those are a command of Equipoise's.
        own = next((at for at in range(0, len(words), 2) if not words[at].startswith("-")), len(words))
        words, passed_on = words[:own:2], words[own:]
    # A script names its flags in its opening comment or its usage line. The rest are for programs that it calls.
    lines = Path(script).read_text(encoding="utf-8").splitlines()
    usage = " ".join(lines[:2] + [line for line in lines if script in line])
    known = re.findall(r"(?<![\w-])--?[A-Za-z][\w-]*", usage)
    faults = [f"{script} has no flag {flag}" for flag in flags_in(words) if flag not in known]
    return faults + equipoise_faults(passed_on)


def faults(script):
    for program, *words in commands(script):
        if Path(program).name == "equipoise":
            yield from equipoise_faults(words)
        elif program == "java" and "-jar" in words:
            yield from equipoise_faults(words[words.index("-jar") + 2 :])
        elif program.startswith(("ci/", ".ci/")):
            yield from script_faults(program, words)
