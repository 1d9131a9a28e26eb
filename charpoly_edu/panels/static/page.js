// What the widgets of one lesson share: the example, and the address that carries it.

import { inVoila } from "./tools.js";

export const course = { pages: new Map(), handOver: new Map() };

class LessonPage extends EventTarget {
  panels = new Map();

  constructor(slug) {
    super();
    this.slug = slug;
    this.arrival = inVoila ? location.search : "";
  }

  get main() {
    return [...this.panels.values()].find((panel) => panel.isMain);
  }

  // A panel that has not yet read its part of the link must not lose it.
  query() {
    const arrived = this.arrival.slice(1).split("&").filter(Boolean);
    const owner = (pair) => {
      const key = pair.split("=")[0];
      return key.includes(".") ? this.panels.get(key.split(".")[0]) : this.main;
    };
    const unread = arrived.filter(
      (pair) => !/^(view|slide|token)=/.test(pair) && (!owner(pair) || owner(pair).link),
    );
    const parts = [...this.panels.values()].map((panel) => panel.address());
    const slide = this.slide ? ["view=present", `slide=${this.slide}`] : [];
    return [...unread, ...parts, ...slide].filter(Boolean).join("&");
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
    const split = (query) => query.split("&").filter(Boolean).map((pair) => pair.split(/=(.*)/s));
    const own = new Map(split(this.main?.isMoved() ? this.main.onward : ""));
    const passed = new Map(/[?&]from=/.test(this.arrival) ? split(this.arrival.slice(1)) : []);
    if (own.has("q") && own.get("q") !== passed.get("q")) passed.clear();
    for (const name of ["from", ...(own.size ? this.main.controls.keys() : [])]) passed.delete(name);
    const pairs = [...new Map([...passed, ...own])].map((pair) => `${pair[0]}=${pair[1] ?? ""}`);
    return pairs.length ? `?${pairs.join("&")}&from=${this.slug}` : "";
  }
}

export function lessonPage(slug) {
  if (!course.pages.has(slug)) course.pages.set(slug, new LessonPage(slug));
  return course.pages.get(slug);
}
