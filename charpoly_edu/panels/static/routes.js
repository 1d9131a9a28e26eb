// The chosen route. The page holds what each route shows in a template; see course/navigation.py.

import { chooseRoute, onChanged, progress } from "./store.js";

const WHOLE = "whole";

export function follow(name) {
  chooseRoute(name === WHOLE ? "" : name);
}

// A link may choose the route. The address then forgets it, or a reload would choose it again.
export function takeRouteFromAddress() {
  const pairs = location.search.slice(1).split("&");
  const chosen = pairs.find((pair) => pair.startsWith("route="));
  if (!chosen) return;
  follow(chosen.slice("route=".length));
  const query = pairs.filter((pair) => !pair.startsWith("route=")).join("&");
  history.replaceState(history.state, "", location.pathname + (query && `?${query}`) + location.hash);
}

export function showRoute(root, signal) {
  for (const slot of root.querySelectorAll("[data-by-route]")) {
    const templates = [...slot.querySelectorAll(":scope > template")];
    const usual = [...slot.childNodes].filter((node) => !templates.includes(node));
    let shown;
    const show = () => {
      const { route } = progress();
      const template = templates.find(({ dataset }) => dataset.route === route);
      if (template === shown) return;
      shown = template;
      slot.replaceChildren(...(template ? [template.content.cloneNode(true)] : usual));
    };
    show();
    onChanged(show, signal);
  }
  root.addEventListener("click", ({ target }) => {
    if (!target.closest("[data-leave-route]")) return;
    follow(WHOLE);
    root.querySelector("[data-after-leaving]")?.focus({ preventScroll: true });
  });
}
