"""A Markdown page, split into prose and fenced blocks, and what can be wrong with one."""

import re
from typing import NamedTuple, Optional

FENCED = re.compile(
    r"^(?: *<!-- (?P<mark>[^\n]*?) -->\n+)?"
    r" *(?P<fence>`{3,}|~{3,})(?P<language>[^\n`]*)\n(?P<body>.*?)^ *(?P=fence) *$",
    re.M | re.S,
)


class CannotCheck(Exception):
    """Something that the check needs is missing, so it has no verdict."""


class Block(NamedTuple):
    """A fenced block. Its mark is the text of the comment above it, and start is where its body begins."""

    mark: str
    language: str
    body: str
    start: int


class Page:
    def __init__(self, path):
        self.path = path
        self.text = path.read_text(encoding="utf-8")
        self.blocks = [
            Block(found["mark"] or "", found["language"].strip(), found["body"], found.start("body"))
            for found in FENCED.finditer(self.text)
        ]
        self.outside_blocks = blank(FENCED, self.text)
        self.prose = blank(r"`[^`]+`", self.outside_blocks)

    def mend(self, problems):
        text = self.text
        # From the end backward, so that each cure leaves the positions of the others as they are.
        for problem in sorted(problems, key=lambda problem: -problem.start):
            text = text[: problem.start] + problem.cure + text[problem.start + len(problem.stale) :]
        if problems:
            draft = self.path.with_suffix(".new")
            draft.write_text(text, encoding="utf-8")
            draft.replace(self.path)


class Problem(NamedTuple):
    """Where there is a cure, --update puts it in place of the stale text at start."""

    page: Page
    start: int
    message: str
    stale: str = ""
    cure: Optional[str] = None

    def __str__(self):
        line = self.page.text.count("\n", 0, self.start) + 1
        return f"{self.page.path}:{line}: {self.message}"


def blank(pattern, text):
    """Puts spaces in place of each match, so that everything else keeps its position."""
    return re.sub(pattern, lambda found: re.sub(r"[^\n]", " ", found[0]), text)
