"""What a reader sees in the report: the first screen, a check's page, and users' text as text."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import chromium

PICTURE = Path("docs/first-screen.png")
TOP_OF_TREE = ".node:not(.node .node) > .node__title .node__name"
LAPTOP, PHONE = (1280, 800), (390, 800)

# It has no spaces or quotes, so that it can also stand in an id.
MARKUP = "<img/src=planted.png><script>hit=1</script>"

CASE = """
title = "A flow {markup}"
model = {{ name = "burgers" }}
mesh = {{ outer_radius = 4.0, cells = 32 }}
time = {{ end = 0.2 }}
scheme = {{ balanced = {balanced} }}

[[initial]]
v = "sqrt(3/4 + 1/(2*r))"

[[check]]
kind = "preservation"
name = "{markup}"
title = "stays {markup}"
set = {{ order = [1, 2] }}

[[check]]
kind = "convergence"
reference = "manufactured"
cells = [32, 64, 128]
set = {{ order = 1, inner_radius = 3.0 }}

[[check]]
kind = "table"
table = "drifts.csv"
cell = {{ row = "ours", column = "{markup}", at_most = true, figure = "Figure 1 {markup}" }}
"""


def expect(condition, what):
    if not condition:
        raise AssertionError(what)


def verify(work, name, balanced, status):
    (work / "cases/flow.toml").write_text(CASE.format(markup=MARKUP, balanced=balanced), encoding="utf-8")
    command = ["./equipoise", "verify", "--cases", str(work / "cases"), "--out", str(work / name)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    expect(done.returncode == status, f"verify exited with {done.returncode}:\n{done.stdout}{done.stderr}")
    return work / name / "index.html"


def go_to_tab(browser, name):
    browser.click(f".side-nav__link[href='#{name}']")


def shows_markup_as_text(browser):
    # Allure's messages hold an invisible character that keeps a tag from being one.
    browser.wait_for(f"document.body.innerText.replaceAll('\\u2060', '').includes({MARKUP!r})")
    expect(browser.value("!window.hit && !document.querySelector('img[src^=planted]')"), "markup was taken as markup")


def fits(browser):
    wide = browser.value("""[...document.querySelectorAll('html, .app__content, .widgets-grid')]
        .filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.className || e.tagName)""")
    expect(not wide, f"the page scrolls sideways in {wide}")


def passing(browser, page):
    browser.open(page)
    expect(browser.each(".screen h1") == ["Equipoise: all held"], "the verdict is not a pass")
    headings = browser.each(".screen h2")
    expect(headings == ["Balance", "Orders", "Published tables"], f"the parts are {headings}")
    shade = browser.value("getComputedStyle(document.querySelector('.screen td:has(a)')).backgroundColor")
    expect(shade != "rgba(0, 0, 0, 0)", "a verdict's cell has no colour")
    expect(browser.each(".answers b") == ["Yes"] * 3, "the three questions are not answered")
    expect(browser.each(".screen .published small") == ["(1E-13)"], "the printed number is not beside ours")
    shows_markup_as_text(browser)

    [order] = browser.each(".screen .order td a")
    expect(abs(float(order) - 1) <= 0.1, f"the order is {order}")
    expect(browser.each(".worst strong")[-1] == order, "the order is not beside its answer")
    browser.click("button[data-part=published]")
    browser.wait_for("document.querySelector('.screen .published').getBoundingClientRect().top < innerHeight / 4")
    browser.click(".screen .order td a")
    expect(f"has order {order}" in browser.each(".lead")[0], "the link leads to another check")
    pieces = [".lead", ".attachment__embed", ".attachment__table", ".test-result-overview > .facts", ".facts h3"]
    for piece in pieces:
        browser.wait_for(f"document.querySelector({piece!r})?.getBoundingClientRect().height > 10")
    tops = browser.value(f"{pieces}.map(piece => document.querySelector(piece).getBoundingClientRect().top)")
    expect(tops == sorted(tops), f"the sentence, plot, table, numbers and settings stand at {tops}")

    go_to_tab(browser, "figures")
    browser.wait_for("document.querySelector('.screen img')?.naturalWidth > 100")
    shows_markup_as_text(browser)
    go_to_tab(browser, "suites")
    suites = browser.each(TOP_OF_TREE, "e.textContent.trim()")
    expect(suites == ["Balance", "Order", "Published numbers"], f"the suites are {suites}")
    go_to_tab(browser, "graph")
    browser.each(".widget[data-id=status-chart] svg")


def failing(browser, page):
    browser.open(page)
    expect(browser.each(".screen h1") == ["Equipoise: failed"], "the verdict is not a failure")
    expect(browser.each(".screen h2")[0] == "What failed", "the failures do not come first")
    expect(browser.each(".answers b") == ["No", "Yes", "No"], "the three questions are answered wrongly")
    causes = browser.each(".cause")
    expect(len(causes) == 2 and causes[0].startswith("flow (lost balance), 2 checks"), f"the causes are {causes}")
    expect("equipoise verify --cases" in causes[0], "the cause has no command")
    shows_markup_as_text(browser)
    browser.resize(*PHONE)
    browser.wait_for(f"innerWidth === {PHONE[0]}")
    fits(browser)

    browser.click(".cause p a")
    plot = "document.querySelector('.attachment__embed')?.getBoundingClientRect()"
    browser.wait_for(f"{plot}?.height > {plot}?.width && {plot}.right <= innerWidth")
    browser.resize(*LAPTOP)
    expect("epsilons" in browser.each(".lead.failed")[0], "the check's page does not lead with its failure")
    expect("→" in browser.each(".facts")[0], "the check's page lacks its earlier drift")
    shows_markup_as_text(browser)
    go_to_tab(browser, "trends")
    plots = browser.each(".screen svg > title", "e.textContent")
    expect(plots == ["Drift: burgers", "Orders: burgers"], f"the trends are {plots}")
    go_to_tab(browser, "categories")
    categories = browser.each(TOP_OF_TREE, "e.textContent.trim()")
    expect(categories == ["Lost balance", "Table mismatch"], f"the categories are {categories}")
    browser.click(".node__title")
    shows_markup_as_text(browser)


def strays(browser, *pages):
    """Every error so far, and every request but those for the pages and what they embed."""
    allowed = ("data:", "blob:", *(page.resolve().as_uri() for page in pages))
    return browser.errors + [address for address in browser.requests if not address.startswith(allowed)]


def check(program, work):
    (work / "cases").mkdir()
    (work / "cases/drifts.csv").write_text(f"# Table 1: {MARKUP}\nscheme,{MARKUP}\nours,1E-13\n", encoding="utf-8")
    good = verify(work, "passing", "true", 0)
    shutil.copytree(work / "passing/history", work / "failing/history")
    bad = verify(work, "failing", "false", 1)
    with chromium.Browser(program, work / "profile") as browser:
        browser.resize(*LAPTOP)
        passing(browser, good)
        failing(browser, bad)
        expect(not strays(browser, good, bad), f"the pages asked for or raised {strays(browser, good, bad)}")
        # Markup that did get into a page would be noticed.
        browser.value(f"document.body.insertAdjacentHTML('beforeend', {MARKUP!r})")
        browser.wait_until(lambda: strays(browser, good, bad), "a planted request to be noticed")
    print("browser: both reports show what they should, and asked for nothing")


def retake_picture(program, work):
    with chromium.Browser(program, work / "profile") as browser:
        browser.resize(*LAPTOP)
        browser.open(Path("reports/latest/index.html"))
        browser.wait_for("document.querySelector('.screen h1') && document.fonts.status === 'loaded'")
        PICTURE.write_bytes(browser.picture())


def main(arguments):
    program = chromium.find()
    if arguments not in ([], ["--picture"]) or not program:
        usage = "usage: ci/checks/browser [--picture]"
        print(usage if program else "browser: install chromium, or name it in CHROMIUM", file=sys.stderr)
        return 2
    work = Path(tempfile.mkdtemp())
    try:
        (retake_picture if arguments else check)(program, work)
    except AssertionError as failure:
        print(f"browser: {failure}", file=sys.stderr)
        return 1
    finally:
        # The browser's helpers may still be writing its profile.
        shutil.rmtree(work, ignore_errors=True)
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
