// What we add to Allure's page. It runs after Allure's script, and before Allure starts.
(() => {
  const copyOf = (name) => document.getElementById(name).content.cloneNode(true);

  // Allure reads an attachment from reportData, which may hold a promise of it.
  const unpacked = (async () => {
    const packed = await fetch("data:application/gzip;base64," + copyOf("attachments").textContent);
    return new Response(packed.body.pipeThrough(new DecompressionStream("gzip"))).json();
  })();

  // Panels that stand side by side are too small to read on a phone, so there they are stacked.
  const stacked = (svg) => {
    const panel = /^<g transform="translate\((\d+) (\d+)\)">$/gm;
    const size = /width="(\d+)" height="(\d+)" viewBox="[^"]*"/;
    const corners = [...svg.matchAll(panel)].map((match) => ({ x: Number(match[1]), y: Number(match[2]) }));
    const width = corners[1]?.x;
    if (!width) return svg;
    const bottom = Number(svg.match(size)[2]);
    let height = 0;
    const moved = svg.replace(panel, (_, x, y) => {
      const top = height;
      height += (corners.find((corner) => corner.y > y)?.y ?? bottom) - y;
      return `<g transform="translate(0 ${top})">`;
    });
    return moved.replace(size, `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`);
  };
  const attachment = async (path) => {
    const content = (await unpacked)[path];
    return btoa(path.endsWith(".svg") && matchMedia("(max-width: 700px)").matches ? stacked(content) : content);
  };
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
    for (const button of element.querySelectorAll("button[data-part]")) {
      button.onclick = () => element.querySelector("section > ." + button.dataset.part).parentNode.scrollIntoView();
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

  // Checks have no severities, retries or threads, and their times overlap. A first run has no trend.
  for (const name of ["severity", "duration", "retry-trend"]) delete allure.api.widgets.graph[name];
  delete allure.api.widgets.widgets.executors;
  if (!copyOf("trends").hasChildNodes()) delete allure.api.widgets.widgets["history-trend"];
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
