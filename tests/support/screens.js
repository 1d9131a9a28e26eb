// Measurements for screens.py. Each function returns sentences about what is wrong.

const LEAST_TEXT = 11; // CSS px
const LEAST_TARGET = 24;
const TARGETS = "a[href], button, summary, select, input, [role=button], [data-count]";

const boxOf = (part) => part.getBoundingClientRect();
const quote = (part) =>
  `"${(part.getAttribute("aria-label") ?? part.textContent).trim().slice(0, 40) || part.className}"`;
const few = (faults) => (faults.length > 3 ? [...faults.slice(0, 3), `and ${faults.length - 3} more`] : faults);

// A live panel is measured by itself, at each step, and not again with the page.
function shown(root, selector) {
  const mine = (part) => [root, null].includes(part.closest("[data-panel][data-state]"));
  return [...root.querySelectorAll(selector)].filter((part) =>
    mine(part) && part.checkVisibility({ visibilityProperty: true }) && boxOf(part).width > 1);
}

function overflowing(root) {
  const edge = document.documentElement.clientWidth;
  const sticksOut = (part) => boxOf(part).right > edge + 1;
  const framed = (part) => part !== root
    && (["auto", "scroll"].includes(getComputedStyle(part.parentElement).overflowX) || framed(part.parentElement));
  const parts = shown(root, ":not(svg *, math *)").filter((part) =>
    sticksOut(part) && !sticksOut(part.parentElement) && !framed(part));
  const faults = parts.map((part) => `${quote(part)} overflows by ${Math.round(boxOf(part).right - edge)} px`);
  const scrolls = root === document.body && document.documentElement.scrollWidth > edge;
  return few(faults).concat(scrolls ? ["the page scrolls sideways"] : []);
}

function unreadable(root) {
  return shown(root, ".cp-figure > svg").flatMap((svg) => {
    const frame = boxOf(svg);
    const scale = frame.width / svg.viewBox.baseVal.width;
    const texts = [...svg.querySelectorAll("text")].filter((text) => text.textContent.trim());
    const size = (text) => scale * text.getAttribute("font-size");
    const least = texts.reduce((a, b) => (size(b) < size(a) ? b : a), texts[0]);
    const clipped = texts.filter((text) => {
      const { left, right, top, bottom } = boxOf(text);
      return Math.max(frame.left - left, right - frame.right, frame.top - top, bottom - frame.bottom) > 4 * scale;
    });
    const faults = few(clipped.map((text) => `${quote(text)} runs off its figure`));
    if (least && size(least) < LEAST_TEXT) {
      faults.push(`${quote(least)} is ${size(least).toFixed(1)} px in the figure ${quote(svg)}, drawn ${svg.viewBox.baseVal.width} wide`);
    }
    return faults;
  });
}

// As in WCAG 2.5.8, a link in a sentence may be small, and so may a part that a control can also set.
// A word of up to `mostTapped` cells has no such excuse.
function untappable(root, mostTapped) {
  return few(shown(root, TARGETS).flatMap((part) => {
    const { pick, count = 1, columns = 1 } = part.dataset;
    const box = boxOf((part.matches("input") && part.closest("label")) || part);
    const side = Math.min(box.width / columns, box.height / Math.ceil(count / columns));
    const inSentence = getComputedStyle(part).display === "inline" && !part.closest("svg");
    const isShortWord = columns > 1 && count <= mostTapped;
    const control = pick && root.querySelector(`[data-control="${pick}"]`);
    const otherWay = control && shown(root, `[data-control="${pick}"] :is(input, select, button)`).length;
    if (side >= LEAST_TARGET - 0.05 || inSentence || (otherWay && !isShortWord)) return [];
    if (pick && part.closest(".cp-exported")) return [];
    return [`${pick ? `a part that picks ${pick}` : quote(part)} is ${side.toFixed(1)} px to tap`];
  }));
}

function phoneFaults(root, mostTapped) {
  const folds = [...root.querySelectorAll("details:not([open], [name])")].filter((fold) => !fold.closest(".cp-bar"));
  folds.forEach((fold) => (fold.open = true));
  const faults = [...overflowing(root), ...unreadable(root), ...untappable(root, mostTapped)];
  folds.forEach((fold) => (fold.open = false));
  return faults;
}

function slideFaults(slide) {
  const boxes = { "the slide": slide.querySelector(".cp-main") ?? slide, "the list of controls": slide.querySelector(".cp-side") };
  const tall = Object.entries(boxes).filter(([, box]) => box && box.scrollHeight > box.clientHeight + 1);
  const wide = [boxes["the slide"], ...shown(slide, ".cp-table, .cp-formula, .cp-display")].filter((box) => box.scrollWidth > box.clientWidth + 2);
  return [
    ...tall.map(([name, box]) => `${name} is ${box.scrollHeight - box.clientHeight} px too tall`),
    ...wide.map((box) => `${quote(box)} scrolls sideways`),
    ...unreadable(slide),
  ];
}
