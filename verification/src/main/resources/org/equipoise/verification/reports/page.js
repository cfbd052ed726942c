// What we add to Allure's page. It runs after Allure's script, and before Allure starts.
(() => {
  const copyOf = (name) => document.getElementById(name).content.cloneNode(true);

  // Allure reads an attachment from reportData, which may hold a promise of it.
  const unpacked = (async () => {
    const packed = await fetch("data:application/gzip;base64," + copyOf("attachments").textContent);
    return new Response(packed.body.pipeThrough(new DecompressionStream("gzip"))).json();
  })();
  const attachment = async (path) => btoa((await unpacked)[path]);
  window.reportData = new Proxy(window.reportData, {
    get: (files, path) => (String(path).startsWith("data/attachments/") ? attachment(path) : files[path]),
  });

  const screen = (name) => {
    const element = document.createElement("div");
    element.className = "screen";
    element.append(copyOf(name));
    for (const image of element.querySelectorAll("img[data-attachment]")) {
      attachment("data/attachments/" + image.dataset.attachment).then((svg) => {
        image.src = "data:image/svg+xml;base64," + svg;
      });
    }
    return element;
  };

  const addTab = (name, title, icon) => {
    if (!copyOf(name).hasChildNodes()) return;
    // Allure exports its layout, but not the view that it is made from.
    const Content = Object.getPrototypeOf(allure.components.AppLayout).extend({
      template: () => "",
      onRender() {
        this.el.append(screen(name));
      },
    });
    class Layout extends allure.components.AppLayout {
      getContentView() {
        return new Content();
      }
    }
    allure.api.addTab(name, { title, icon, route: name, onEnter: () => new Layout() });
  };
  addTab("trends", "Trends", "fa fa-line-chart");
  addTab("figures", "Figures", "fa fa-picture-o");

  // Checks have no severities, retries or threads, and their times overlap.
  for (const name of ["severity", "duration", "retry-trend"]) delete allure.api.widgets.graph[name];
  allure.api.tabs = allure.api.tabs.filter((tab) => tab.tabName !== "timeline");

  new MutationObserver(() => {
    const overview = document.querySelector(".widget[data-id=summary]")?.closest(".widgets-grid");
    if (overview && !overview.querySelector(".screen")) overview.prepend(screen("first-screen"));

    // A check's plots and tables are its evidence, so they open without a click, and before its other numbers.
    for (const row of document.querySelectorAll(".attachment-row:not([data-opened])")) {
      row.dataset.opened = "";
      if (row.querySelector(".fa-file-image-o, .fa-table")) row.click();
    }
    const facts = document.querySelector(".description__text .facts");
    facts?.closest(".test-result-overview").append(facts);

    // Allure has no status for a number that is known to differ.
    const status = document.querySelector(".test-result__status .label_status_skipped");
    if (status && status.textContent !== "Differs") status.textContent = "Differs";
  }).observe(document, { childList: true, subtree: true });
})();
