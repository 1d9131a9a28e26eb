// The bar above a lesson and the links below it.

import { lessonPage } from "./page.js";
import { Presenter } from "./presenter.js";
import { claim, copyText, inVoila } from "./tools.js";

// Give a link to another lesson the current example, just before it is followed.
function carryExample(page, root, event) {
  const link = event.target.closest?.("a[href]");
  const notebook = root.closest(".jp-NotebookPanel");
  if (!link || (notebook && !notebook.contains(link))) return;
  link.dataset.written ??= link.getAttribute("href");
  const target = link.dataset.written.match(/(?:^|\/)([\w-]+)\.ipynb(\?[^#]*)?(#.*)?$/);
  if (!target || (inVoila && link.origin !== location.origin)) return;
  const [, slug, prepared, hash = ""] = target;
  const query = prepared && !prepared.startsWith("?_xsrf") ? prepared : page.onward();
  if (inVoila) {
    link.setAttribute("href", `${slug}.ipynb${query}${hash}`);
  } else if (event.type === "click" && !link.matches("[data-notation]")) {
    openInLab(link, slug, query, event);
  }
}

function openInLab(link, slug, query, event) {
  if (query) lessonPage(slug).arrival.handOver(query.replace(/&_xsrf=[^&]*/, ""));
  const here = decodeURIComponent(location.pathname).match(/\/tree\/(.*\/)?[^/]*$/);
  if (link.dataset.commandlinkerCommand && !link.closest(".cp")) return;
  event.preventDefault();
  // JupyterLab runs the command that these attributes name, when the click reaches the body.
  link.dataset.commandlinkerCommand = "docmanager:open";
  link.dataset.commandlinkerArgs = JSON.stringify({ path: `${here?.[1] ?? ""}${slug}.ipynb` });
}

function copyLink(page) {
  const query = [page.query(), document.body.dataset.shareQuery].filter(Boolean).join("&");
  const address = inVoila ? location.origin + location.pathname : `${page.slug}.ipynb`;
  copyText(address + (query && `?${query}`), "the link to this example");
}

function showNotation(root, event) {
  if (event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const dialog = root.querySelector("dialog");
  const table = dialog.querySelector("template");
  table?.replaceWith(table.content);
  dialog.showModal();
}

function wireBar(page, root, signal) {
  const presenter = new Presenter(page, signal);
  const on = (selector, act) => root.querySelector(selector).addEventListener("click", act);
  on("[data-copy-link]", () => copyLink(page));
  on("[data-present]", () => presenter.openHere());
  on("[data-notation]", (event) => showNotation(root, event));
  on("dialog", ({ target }) => target.close?.());
  if (!inVoila) root.querySelector(".cp-home").removeAttribute("href");
  for (const type of ["pointerdown", "focusin", "click"]) {
    const carry = (event) => carryExample(page, root, event);
    document.addEventListener(type, carry, { signal, capture: true });
  }
  const asked = new URLSearchParams(page.arrival.link);
  if (asked.get("view") === "present") presenter.openWhenReady(asked.get("slide"));
}

export function render(model, root, signal) {
  const { page, html } = model.get("opening");
  root.innerHTML = html;
  claim(root, model);
  if (root.querySelector(".cp-bar")) wireBar(lessonPage(page), root, signal);
}
