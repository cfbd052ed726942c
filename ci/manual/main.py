"""The command line of ci/checks/manual."""

import argparse
import sys
from pathlib import Path

import examples
import figures
import links
from pages import CannotCheck, Page

PARTS = {"links": links, "figures": figures, "examples": examples}


def main():
    parser = argparse.ArgumentParser(prog="ci/checks/manual", description="Checks README.md, docs/ and reports/.")
    parser.add_argument("--update", action="store_true", help="rewrite stale figures and the examples' output")
    parser.add_argument("--only", choices=PARTS, action="append", help="check only this; repeatable")
    options = parser.parse_args()

    paths = [Path("README.md"), *sorted(Path("docs").glob("*.md")), *sorted(Path("reports").glob("*.md"))]
    status = 0
    for name in options.only or PARTS:
        try:
            pages = [Page(path) for path in paths]
            tally, problems = PARTS[name].check(pages)
        except CannotCheck as reason:
            print(f"manual: cannot check the {name}: {reason}", file=sys.stderr)
            status = 2
            continue
        mended = [problem for problem in problems if options.update and problem.cure is not None]
        for page in pages:
            page.mend([problem for problem in mended if problem.page is page])
        for problem in problems:
            if problem in mended:
                print(f"updated {problem}")
            else:
                hint = "" if problem.cure is None else "\n  If that is meant, run ci/checks/manual --update"
                print(f"{problem}{hint}", file=sys.stderr)
                status = max(status, 1)
        print(f"{name}: {tally}; {len(problems) - len(mended)} wrong", flush=True)
    return status


if __name__ == "__main__":
    sys.exit(main())
