// The landing page. Saved progress only picks among the links that the page already has.

import { wireProgress } from "./progress.js";
import { follow, showRoute, takeRouteFromAddress } from "./routes.js";
import { wireSearch } from "./search.js";
import { onChanged, progress } from "./store.js";
import { element } from "./tools.js";

const cards = [...document.querySelectorAll("[data-slug]")];

function showCard(card, page) {
  const names = card.dataset.exercises.split(" ").filter(Boolean);
  const solved = names.filter((name) => page?.answers[name]?.solved).length;
  const meter = element("progress", { max: names.length, value: solved, "aria-hidden": "true" });
  const words = `${solved === names.length ? "✓ " : ""}${solved} of ${names.length} solved`;
  card.querySelector(".done").replaceChildren(...(solved ? [meter, words] : page ? ["Opened"] : []));
}

function show() {
  const { pages, last } = progress();
  for (const card of cards) showCard(card, pages[card.dataset.slug]);
  const card = cards.find(({ dataset }) => dataset.slug === last);
  const onward = document.querySelector("[data-continue]");
  onward.hidden = !card;
  document.querySelector("[data-begin]").classList.toggle("start", !card);
  if (!card) return;
  onward.href = card.getAttribute("href");
  onward.textContent = `Continue with page ${card.querySelector("strong").textContent}`;
}

takeRouteFromAddress();
wireSearch(document);
wireProgress(document);
showRoute(document);
show();
onChanged(show);
// At once, since the reader may leave the route's first page before it has opened.
document.addEventListener("click", ({ target }) => {
  const route = new URLSearchParams(target.closest("a")?.search).get("route");
  if (route) setTimeout(() => follow(route)); // after the link is followed, which this replaces
});
addEventListener("pageshow", ({ persisted }) => persisted && location.reload()); // Back, from the cache
