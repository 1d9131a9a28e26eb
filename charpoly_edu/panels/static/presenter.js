// The presenter view: one prediction or panel at a time, filling the window.

import { SlideFitter } from "./fitting.js";
import { button, element } from "./tools.js";

const TURNS = { ArrowRight: 1, ArrowDown: 1, PageDown: 1, ArrowLeft: -1, ArrowUp: -1, PageUp: -1 };
const TOP = 120; // px at the top of the window, under the bar or just read
const MARGIN = 16; // px at the end of a slide that hold nothing to read

export class Presenter {
  constructor(page, signal) {
    this.page = page;
    this.count = element("span");
    this.more = element("span", { class: "cp-more", hidden: "" }, "↓ more");
    this.bar = element("div", { class: "cp-slides" }, this.more,
      button("←", () => this.turn(-1), { "aria-label": "Back" }), this.count,
      button("→", () => this.turn(1), { "aria-label": "Forward" }),
      button("Leave", () => this.leave(), { "data-leave": "" }));
    window.addEventListener("keydown", (event) => this.onKey(event), { signal, capture: true });
    window.addEventListener("resize", () => this.fit(true), { signal });
    document.addEventListener("drawn", () => this.fit(), { signal });
    for (const type of ["scroll", "toggle"]) {
      document.addEventListener(type, () => this.showMore(), { signal, capture: true });
    }
    // After a control was used with the mouse, the clicker must still turn the slides.
    document.addEventListener("click", ({ target, detail }) => {
      if (this.slide && detail && !target.matches("[type=text], select")) {
        setTimeout(() => document.activeElement.blur());
      }
    }, { signal });
    signal.addEventListener("abort", () => this.leave());
  }

  slides() {
    const mine = `[data-page="${this.page.slug}"]`;
    return [...document.querySelectorAll(`${mine}:is([data-panel], [data-kind=prediction])`)];
  }

  // Start at the reader's place, so that a teacher can leave for a proof and come back.
  openHere() {
    const slides = this.slides();
    this.open(slides.find((slide) => slide.getBoundingClientRect().bottom > TOP) ?? slides[0]);
  }

  // Widgets arrive one by one, so the slide that a link names may not be there yet.
  openWhenReady(name, tries = 200) {
    const slides = this.slides();
    const slide = slides.find((s) => name === (s.dataset.panel ?? s.dataset.exercise));
    if (slide?.checkVisibility()) return this.open(slide);
    if (slides[0]?.checkVisibility() && (!name || tries < 160)) return this.open(slides[0]);
    if (tries) setTimeout(() => this.openWhenReady(name, tries - 1), 100);
  }

  open(slide) {
    if (!slide) return;
    this.close();
    this.slide = slide;
    this.fitter = new SlideFitter(slide);
    slide.popover = "manual";
    slide.append(this.bar);
    slide.showPopover();
    document.documentElement.classList.add("cp-presenting");
    document.activeElement.blur();
    this.page.slide = slide.dataset.panel ?? slide.dataset.exercise;
    this.page.changed();
    this.fit(true);
  }

  close() {
    this.slide?.removeAttribute("popover");
    this.fitter?.undo();
    this.bar.remove();
  }

  leave() {
    if (!this.slide) return;
    this.close();
    document.documentElement.classList.remove("cp-presenting");
    this.slide.scrollIntoView();
    this.slide = this.page.slide = null;
    this.page.changed();
  }

  scroller() {
    return this.slide.querySelector(".cp-main") ?? this.slide;
  }

  fit(afresh = false) {
    if (!this.slide) return;
    const slides = this.slides();
    this.count.textContent = `${slides.indexOf(this.slide) + 1} / ${slides.length}`;
    const step = this.slide.querySelector("[data-kind=stepper]")?.dataset.value;
    this.fitter.fit(afresh || step !== this.step);
    this.step = step;
    this.showMore();
  }

  // How many pixels of the slide are out of sight, below or above.
  unseen(direction) {
    const box = this.scroller();
    return direction > 0 ? box.scrollHeight - box.clientHeight - box.scrollTop : box.scrollTop;
  }

  showMore() {
    if (this.slide) this.more.hidden = this.unseen(1) <= MARGIN;
  }

  // Show the rest of a long slide, then take the next step, then go to the next slide.
  turn(direction) {
    const box = this.scroller();
    if (this.unseen(direction) > MARGIN) return box.scrollBy(0, direction * 0.8 * box.clientHeight);
    if (this.slide.advance?.(direction)) return box.scrollTo(0, 0);
    const slides = this.slides();
    this.open(slides[slides.indexOf(this.slide) + direction]);
  }

  onKey(event) {
    if (!this.slide || event.altKey || event.ctrlKey || event.metaKey) return;
    const usesArrows = event.target.matches?.("input, select, [data-count]");
    if (event.key === "Escape") this.leave();
    else if (TURNS[event.key] && !(usesArrows && event.key.startsWith("Arrow"))) {
      this.turn(TURNS[event.key]);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
