"""A number that is followed by a comment such as <!--= largest euler-rest --> is what that query gives today."""

import json
import re
import shlex
from fnmatch import fnmatchcase
from pathlib import Path

from launcher import output_of
from pages import CannotCheck, Problem

FIGURE = re.compile(r"(-?\d+(?:\.\d+)?(?:e-?\d+)?)?<!--=(.*?)-->", re.S)
REPORT = Path("reports/latest")


def written_like(shown, value):
    """The value, in the notation of the number that the page shows, and with as many decimals."""
    mantissa, _, exponent = shown.partition("e")
    decimals = len(mantissa.partition(".")[2])
    if exponent:
        mantissa, exponent = f"{value:.{decimals}e}".split("e")
        return f"{mantissa}e{int(exponent)}"
    return f"{value:.{decimals}f}"


class Queries:
    """Each public method is a query. A pattern selects checks as `verify --only` does."""

    def __init__(self):
        try:
            self._checks = json.loads((REPORT / "summary.json").read_text(encoding="utf-8"))["checks"]
        except (OSError, ValueError) as reason:
            raise CannotCheck(f"{reason}; run ./equipoise verify --tier full") from reason
        if {check["id"] for check in self._checks} != set(output_of("list", "--checks").splitlines()):
            raise CannotCheck(f"{REPORT} does not hold today's full tier; run ./equipoise verify --tier full")

    def _field(self, field, patterns):
        values = []
        for pattern in patterns:
            selected = [check for check in self._checks if fnmatchcase(check["id"] + "/", pattern + "/*")]
            if not selected:
                raise ValueError(f"no check matches {pattern}")
            for check in selected:
                if check[field] is None:
                    raise ValueError(f"{check['id']} has no {field} value")
                values.append(check[field])
        return values

    def checks(self, *patterns):
        return len(self._field("id", patterns or ["*"]))

    def differing(self, pattern):
        return self._field("status", [pattern]).count("differs")

    def largest(self, *patterns):
        return max(self._field("measured", patterns))

    def smallest(self, *patterns):
        return min(self._field("measured", patterns))

    def expected(self, *patterns):
        """The value or bound that the checks expect; the smallest, if they differ."""
        return min(self._field("expected", patterns))

    def published(self, verdict=None):
        """How many published numbers have this verdict, or any."""
        lines = (REPORT / "paper.md").read_text(encoding="utf-8").splitlines()
        rows = [[cell.strip() for cell in line.split("|")] for line in lines if line.startswith("|")]
        column = rows[0].index("verdict")
        verdicts = [row[column] for row in rows if row[column].strip(":-") not in ("", "verdict")]
        if verdict and verdict not in verdicts:
            raise ValueError(f"no published number has the verdict '{verdict}'")
        return verdicts.count(verdict) if verdict else len(verdicts)

    def quick(self):
        return len(output_of("list", "--checks", "--tier", "quick").splitlines())

    def faults(self):
        return len(output_of("mutate", "--list").splitlines()[1:])


def check(pages):
    queries = Queries()
    count, problems = 0, []
    for page in pages:
        for found in FIGURE.finditer(page.prose):
            count += 1
            shown, query = found[1], found[2].strip()
            try:
                if not shown:
                    raise ValueError("no number stands directly before it")
                name, *arguments = shlex.split(query)
                today = written_like(shown, getattr(queries, name)(*arguments))
            except (AttributeError, OSError, TypeError, ValueError) as reason:
                problems.append(Problem(page, found.start(), f"bad figure '{query}': {reason}"))
                continue
            if today != shown:
                problems.append(Problem(page, found.start(), f"'{query}' is {today}, not {shown}", shown, today))
    return f"{count} compared", problems
