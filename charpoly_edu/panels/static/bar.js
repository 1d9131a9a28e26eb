// What the bar does on live and exported pages alike.

import { wireProgress } from "./progress.js";
import { showRoute } from "./routes.js";
import { wireSearch } from "./search.js";

// Paper cannot unfold anything. `wanted` gives each fold with whether it should print open.
export function unfoldToPrint(wanted, signal) {
  let turned = [];
  const turn = () => turned.forEach((fold) => (fold.open = !fold.open));
  addEventListener("beforeprint", () => {
    turned = wanted().filter(([fold, open]) => fold.open !== open).map(([fold]) => fold);
    turn();
  }, { signal });
  addEventListener("afterprint", turn, { signal });
}

function wireDialog(root) {
  const dialog = root.querySelector("dialog");
  function open(name) {
    for (const sheet of dialog.querySelectorAll("[data-sheet]")) {
      sheet.hidden = sheet.dataset.sheet !== name;
      const waiting = sheet.querySelector(":scope > template");
      if (!sheet.hidden) waiting?.replaceWith(waiting.content);
    }
    dialog.setAttribute("aria-label", (dialog.querySelector("strong").textContent = name));
    dialog.showModal();
    if (name === "Search") dialog.querySelector("[type=search]").focus();
  }
  for (const opener of root.querySelectorAll("[data-opens]")) {
    opener.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      open(opener.dataset.opens);
    });
  }
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || target.closest("a, [data-close]")) dialog.close();
  });
  // A search box would spend the first Escape on emptying itself.
  dialog.addEventListener("keydown", ({ key }) => key === "Escape" && dialog.close());
}

export function wireCourseTools(root, signal) {
  const more = root.querySelector("[data-more]");
  more.addEventListener("click", () => more.setAttribute("aria-expanded", more.getAttribute("aria-expanded") !== "true"));
  wireDialog(root);
  wireSearch(root);
  wireProgress(root, signal);
  showRoute(root, signal);
  unfoldToPrint(() => [...document.querySelectorAll(".cp-aside")].map((fold) => [fold, true]), signal);
  // The bar's cell sticks to the window, and the recap must scroll away.
  const recap = root.querySelector(".cp-recap");
  root.closest("[cell-index]")?.after(recap);
  signal?.addEventListener("abort", () => recap.remove());
}
