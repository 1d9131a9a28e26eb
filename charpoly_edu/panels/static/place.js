// The reader's place on a page. Widgets change its height as they draw, so a place is not a number
// of pixels: it is a heading, a count of cells after it, and a part of the way through that cell.

import { progress, visit } from "./store.js";
import { inVoila } from "./tools.js";

const TOP = { heading: "", cells: 0, part: 0 };
const LINE = 70; // px from the top of the window to the place, which clears the bar
const SETTLED = 10_000; // ms without a change of layout, after which a place is let go
const GIVE_UP = 60_000; // ms to wait for what is to be shown
const LAB_SCROLLS = 1500; // ms for which JupyterLab may still scroll, after it has run all cells
const HEADINGS = "h1, h2, h3";

const nameOf = (heading) => heading?.id || heading?.dataset.jupyterId || "";
const topOf = (box) => box?.getBoundingClientRect().top;

export class Place {
  constructor(slug, root, signal) {
    Object.assign(this, { slug, root });
    const listen = (type, act) => addEventListener(type, act, { signal, capture: true, passive: true });
    for (const type of ["wheel", "touchstart", "pointerdown", "keydown"]) listen(type, () => this.release());
    listen("scroll", ({ target }) => {
      if (this.restoring || target !== (this.notebook ? this.scroller : document)) return;
      this.timer ??= setTimeout(() => this.save(), 250);
    });
    listen("pagehide", () => {
      if (this.timer) this.save();
      if (inVoila) history.scrollRestoration = "manual"; // the browser would try before the widgets are there
    });
    signal?.addEventListener("abort", () => this.release());
    if (slug) visit(slug);
  }

  get notebook() {
    return this.root.closest(".jp-NotebookPanel");
  }

  get scroller() {
    return this.root.closest(".jp-WindowedPanel-outer") ?? document.scrollingElement;
  }

  get line() {
    return this.notebook ? topOf(this.scroller) + 10 : LINE;
  }

  cells() {
    const cells = this.notebook ? ".jp-Cell" : "[cell-index], .cp-page > *";
    return [...(this.notebook ?? document).querySelectorAll(cells)];
  }

  heading(name) {
    const headings = this.cells().flatMap((cell) => [...cell.querySelectorAll(HEADINGS)]);
    return headings.find((heading) => name && nameOf(heading) === name);
  }

  now() {
    const cells = this.cells();
    const at = cells.findIndex((cell, i) => i && cell.getBoundingClientRect().bottom > this.line);
    if (at < 0 || !this.scroller.scrollTop) return TOP;
    const names = cells.slice(0, at + 1).map((cell) => nameOf(cell.querySelector(HEADINGS)));
    const from = Math.max(0, names.findLastIndex((name, i) => name && names.indexOf(name) === i));
    const { top, height } = cells[at].getBoundingClientRect();
    return { heading: names[from], cells: at - from, part: (this.line - top) / height };
  }

  save() {
    clearTimeout(this.timer);
    this.timer = null;
    if (this.slug && this.root.checkVisibility()) visit(this.slug, this.now());
  }

  restore() {
    const { heading, cells: after, part } = progress().pages[this.slug]?.place ?? TOP;
    if (!heading && !after && !this.notebook) return;
    this.hold(() => {
      const cells = this.cells();
      const from = heading ? cells.findIndex((cell) => nameOf(cell.querySelector(HEADINGS)) === heading) : 0;
      const box = from < 0 ? null : cells[from + after]?.getBoundingClientRect();
      return box ? box.top + part * box.height : undefined;
    });
    this.restoring = true;
  }

  showTop() {
    if (this.slug) visit(this.slug, TOP);
    if (this.notebook) this.hold(() => -Infinity);
    else scrollTo(0, 0);
  }

  // `find` gives an element, once it is there. A figure sticks to the window, and its cell does not.
  show(find) {
    this.hold(() => {
      const found = find();
      return topOf(found?.matches("[data-panel]") ? found.closest("[cell-index]") ?? found : found);
    });
  }

  // Keep a point at the line while the page takes shape, until the reader does anything.
  hold(heightOf) {
    this.release();
    let wanted;
    let changedAt = performance.now();
    const step = (time) => {
      const box = this.scroller;
      // In JupyterLab, a reader who runs the cells one at a time is left where they are.
      const ready = this.root.checkVisibility() && (!this.notebook || this.notebook.querySelector(".cp-onward"));
      const height = ready ? heightOf() : undefined;
      if (height !== undefined) {
        const top = Math.max(0, Math.min(box.scrollTop + height - this.line, box.scrollHeight - box.clientHeight));
        const strayed = Math.abs(box.scrollTop - top) > 2;
        if (!(Math.abs(top - wanted) <= 1)) [wanted, changedAt] = [top, time];
        else if (strayed && !(this.notebook && time - changedAt < LAB_SCROLLS)) return this.release(true);
        if (strayed || time === changedAt) box.scrollTo({ top, behavior: "instant" });
      }
      if (time - changedAt > (wanted === undefined ? GIVE_UP : SETTLED)) return this.release();
      this.frame = requestAnimationFrame(step);
    };
    // A tab that opens in the background has no frames, and its wait starts with the first.
    this.frame = requestAnimationFrame((time) => step((changedAt = time)));
  }

  release(scrolled = false) {
    cancelAnimationFrame(this.frame);
    this.restoring = false;
    if (history.scrollRestoration !== "auto" && this.frame) history.scrollRestoration = "auto";
    if (scrolled) this.save();
  }
}

// Whether the page was reloaded, or reached by Back or Forward.
export function isReturn() {
  return ["reload", "back_forward"].includes(performance.getEntriesByType("navigation")[0]?.type);
}

export function headingName(hash) {
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return hash.slice(1);
  }
}
