// The bar above a live lesson and the links below it.

import { panelAskedFor } from "./arrival.js";
import { wireCourseTools } from "./bar.js";
import { afterMove, watchLinks } from "./following.js";
import { explainWords } from "./meanings.js";
import { lessonPage } from "./page.js";
import { Place, headingName, isReturn } from "./place.js";
import { Presenter } from "./presenter.js";
import { showRoute, takeRouteFromAddress } from "./routes.js";
import { claim, copyText, inVoila } from "./tools.js";

function copyLink(page) {
  const query = [page.query(), document.body.dataset.shareQuery].filter(Boolean).join("&");
  const address = inVoila ? location.origin + location.pathname : `${page.slug}.ipynb`;
  copyText(address + (query && `?${query}`), "the link to this example");
}

// A function that finds the heading or the panel that a link asks to see, if it asks for one.
function targetOf(page, place, { link, hash }) {
  if (hash) return () => place.heading(headingName(hash));
  const name = panelAskedFor(link);
  if (name !== undefined) return () => (name ? page.panels.get(name) : page.main)?.box;
}

function presentIfAsked(presenter, link) {
  const asked = new URLSearchParams(link);
  if (asked.get("view") === "present") presenter.openWhenReady(asked.get("slide"));
  return asked.get("view") === "present";
}

function arrive(page, place) {
  const find = targetOf(page, place, page.arrival);
  if (inVoila && isReturn()) place.restore();
  else if (find) place.show(find);
  else if (page.arrival.carried()) place.showTop();
  else place.restore();
}

// A link was followed to a page that is open already.
function turnTo(page, place, opened) {
  const find = targetOf(page, place, opened);
  if (!find) return place.showTop();
  const found = find();
  const { top, bottom } = found?.getBoundingClientRect() ?? {};
  if (opened.hash || !(top >= place.line - 20 && bottom <= innerHeight)) place.show(find);
  found?.setAttribute("tabindex", -1);
  found?.focus({ preventScroll: true });
}

function wireBar(page, root, signal) {
  const bar = root.querySelector(".cp-bar");
  const moved = JSON.parse(bar.dataset.moved);
  if (inVoila) takeRouteFromAddress();
  const elsewhere = inVoila && afterMove(moved, page.slug, page.arrival.link);
  if (elsewhere) return location.replace(`${elsewhere.slug}.ipynb${elsewhere.query}`);

  const presenter = new Presenter(page, signal);
  const place = new Place(bar.dataset.slug, root, signal);
  const on = (selector, act) => root.querySelector(selector).addEventListener("click", act);
  on("[data-copy-link]", () => copyLink(page));
  on("[data-present]", () => presenter.openHere());
  if (!inVoila) root.querySelector(".cp-home").removeAttribute("href");
  wireCourseTools(root, signal);
  watchLinks(page, root, moved, signal);
  explainWords(root, signal);
  page.addEventListener("opened", ({ detail }) => {
    if (!presentIfAsked(presenter, detail.link)) turnTo(page, place, detail);
    page.arrival.shown();
  }, { signal });
  if (!presentIfAsked(presenter, page.arrival.link)) arrive(page, place);
  page.arrival.shown();
}

export function render(model, root, signal) {
  const { page, html } = model.get("opening");
  root.innerHTML = html;
  claim(root, model);
  if (!root.querySelector(".cp-bar")) return showRoute(root, signal);
  // A widget may be drawn before it is put in its cell.
  const wire = () => signal.aborted || (root.isConnected ? wireBar(lessonPage(page), root, signal) : setTimeout(wire, 50));
  wire();
}
