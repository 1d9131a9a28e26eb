// Moves a page's controls as a reader would, and times the pictures from inside the page.
window.bench = {
  blankFrames: 0, // flicker: a panel that had a picture is empty again
  waitingFrames: 0, // a panel that is drawn on being scrolled to has no picture yet
  drawn: new Set(),
  panel: (name) => document.querySelector(`[data-panel="${name}"]`),
  control: (panel, name) => bench.panel(panel).querySelector(`[data-control="${name}"]`),

  // For each control of these kinds that is in view, up to `count` values to move it to.
  nearby(panel, kinds, count) {
    const boxes = [...bench.panel(panel).querySelectorAll("[data-control]:not([hidden])")];
    return boxes.filter((box) => kinds.includes(box.dataset.kind))
      .map((box) => [box.dataset.control, bench.otherValues(box, count).slice(0, count)]);
  },

  otherValues(box, count) {
    const { kind, value, options } = box.description;
    if (kind === "choice") return options.map(([key]) => key).filter((key) => key !== value);
    if (kind === "toggle") return [1 - value];
    if (kind === "button") return Array.from({ length: count }, (_, i) => Number(value) + i + 1);
    const range = box.querySelector("[type=range]");
    const steps = box.querySelectorAll("[data-step]").length;
    const [low, high, step] = (range ? [range.min, range.max, range.step] : [1, steps, 1]).map(Number);
    const offsets = Array.from({ length: count }, (_, i) => [i + 1, -i - 1]).flat();
    return offsets.map((offset) => Number(value) + offset * step).filter((v) => low <= v && v <= high);
  },

  act(box, value) {
    const { kind } = box.dataset;
    if (kind === "stepper") return box.querySelector(`[data-step="${value}"]`).click();
    if (kind === "toggle" || kind === "button") return box.querySelector("input, button").click();
    if (kind === "choice") {
      const menu = box.querySelector("select");
      if (!menu) return [...box.querySelectorAll("input")].find((radio) => radio.value === value).click();
      menu.value = value;
      return menu.dispatchEvent(new Event("change", { bubbles: true }));
    }
    const typed = kind === "field";
    const input = box.querySelector(typed ? "[type=text]" : "[type=range]");
    input.value = value;
    input.dispatchEvent(new Event("input"));
    if (typed) input.dispatchEvent(new Event("change"));
  },

  hasPicture(panel) {
    const found = bench.panel(panel).querySelector(".cp-view").childElementCount > 0;
    if (found) bench.drawn.add(panel);
    return found;
  },

  // Resolves once the panel's last picture has been painted.
  painted: (panel) => new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error(`${panel} never answered`)), 60000);
    const frame = () => {
      if (!bench.hasPicture(panel)) bench[bench.drawn.has(panel) ? "blankFrames" : "waitingFrames"]++;
      if (bench.panel(panel).dataset.state === "idle") setTimeout(resolve);
      else requestAnimationFrame(frame);
    };
    requestAnimationFrame(frame);
  }),

  async move(panel, control, value) {
    const start = performance.now();
    bench.act(bench.control(panel, control), value);
    await bench.painted(panel);
    return performance.now() - start;
  },

  // One value a frame, without waiting. Returns the time from the last one to its picture.
  async drag(panel, control, values) {
    for (const value of values.slice(0, -1)) {
      bench.act(bench.control(panel, control), value);
      await new Promise(requestAnimationFrame);
    }
    return bench.move(panel, control, values.at(-1));
  },

  async reset(panel) {
    bench.hasPicture(panel);
    bench.panel(panel).scrollIntoView();
    bench.panel(panel).querySelector("[data-reset]").click();
    await bench.painted(panel);
  },

  picture: (panel) => bench.panel(panel).querySelector(".cp-view").innerText,
  refused: (panel) => Boolean(bench.panel(panel).querySelector("[data-problem=input], [data-problem=fault]")),
};
