"""Each link leads to a file, and each anchor to a heading. Other sites are not visited."""

import re
from collections import Counter
from pathlib import Path
from urllib.parse import unquote, urlsplit

from pages import Page, Problem

LINK = re.compile(r"\]\(\s*<?([^\s)>]*)|^ *\[[^\]\n]+\]: +<?([^\s>]+)|\b(?:href|src)=\"([^\"]*)\"", re.M)


def anchors(page):
    """The anchors that GitHub and GitLab give to the page's headings."""
    seen = Counter()
    for heading in re.findall(r"^#{1,6} +(.*?)[ #]*$", page.outside_blocks, re.M):
        words = re.sub(r"\]\([^)]*\)|<!--.*?-->", "", heading)
        anchor = re.sub(r"[^\w\- ]", "", words.lower()).replace(" ", "-")
        yield f"{anchor}-{seen[anchor]}" if seen[anchor] else anchor
        seen[anchor] += 1


def fault(target, anchor):
    if not target.exists():
        return "there is no such file"
    if Path.cwd() not in (target, *target.parents):
        return "it leads out of the project"
    if anchor and target.suffix == ".md" and anchor not in anchors(Page(target)):
        return "there is no such heading"
    return None


def check(pages):
    readme = pages[0]
    count, problems, listed = 0, [], set()
    for page in pages:
        for found in LINK.finditer(page.prose):
            link = found[found.lastindex]
            address = urlsplit(link)
            if address.scheme:
                continue
            count += 1
            target = (page.path.parent / unquote(address.path) if address.path else page.path).resolve()
            reason = fault(target, unquote(address.fragment))
            if reason:
                problems.append(Problem(page, found.start(), f"broken link to {link}: {reason}"))
            if page is readme:
                listed.add(target)
    for page in pages:
        if page.path.parent.name == "docs" and page.path.resolve() not in listed:
            problems.append(Problem(page, 0, "README.md has no link to this page"))
    return f"{count} followed", problems
