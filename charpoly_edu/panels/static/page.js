// What the widgets of one lesson share: the example, and the address that carries it.

import { Arrival, pairsOf } from "./arrival.js";
import { inVoila } from "./tools.js";

const pages = new Map();

class LessonPage extends EventTarget {
  panels = new Map();
  arrival = new Arrival();

  constructor(slug) {
    super();
    this.slug = slug;
  }

  get main() {
    return [...this.panels.values()].find((panel) => panel.isMain);
  }

  query() {
    const parts = [...this.panels.values()].map((panel) => panel.address());
    const slide = this.slide ? ["view=present", `slide=${this.slide}`] : [];
    return [...this.arrival.unread(this), ...parts, ...slide].filter(Boolean).join("&");
  }

  // Follow a link to this page without loading it again.
  open(link, hash) {
    this.arrival.handOver(link, hash, this);
    this.dispatchEvent(new CustomEvent("opened", { detail: { link, hash } }));
  }

  changed() {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const query = this.query();
      const address = location.pathname + (query && `?${query}`) + location.hash;
      if (inVoila) history.replaceState(history.state, "", address);
    }, 120);
  }

  // The example for another lesson. What this page has no control for passes through.
  onward() {
    const split = (query) => new Map(pairsOf(query).map((pair) => pair.split(/=(.*)/s)));
    const own = split(this.main?.isMoved() ? this.main.onward : "");
    const passed = split(this.arrival.carried());
    if (own.has("q") && own.get("q") !== passed.get("q")) passed.clear();
    for (const name of ["from", ...(own.size ? this.main.controls.keys() : [])]) passed.delete(name);
    const pairs = [...new Map([...passed, ...own])].map((pair) => `${pair[0]}=${pair[1] ?? ""}`);
    return pairs.length ? `?${pairs.join("&")}&from=${this.slug}` : "";
  }
}

export function lessonPage(slug) {
  if (!pages.has(slug)) pages.set(slug, new LessonPage(slug));
  return pages.get(slug);
}
