// Building a proof from given lines. Everything is a button, so keys and taps work alike.

import { button, element } from "./tools.js";

const offered = (card) => [...card.querySelectorAll("[data-option]")];
const listOf = (card) => card.querySelector(".cp-proof ol");

// The options that the proof holds, in order.
export const proofOf = (card) => [...listOf(card).children].map((line) => line.option);

export function addLine(card, option) {
  const act = (sign, label, move) => button(sign, (event) => {
    event.stopPropagation();
    move(event.currentTarget);
    card.dispatchEvent(new Event("input", { bubbles: true }));
  }, { "aria-label": `${label} ${option.textContent.normalize("NFKC")}` });
  // The neighbour is the one that moves, so that the pressed button keeps the focus.
  const line = element("li", {}, element("div", {}, option.firstChild.cloneNode(true),
    element("span", { class: "cp-moves" },
      act("↑", "Move up:", () => line.previousSibling && line.after(line.previousSibling)),
      act("↓", "Move down:", () => line.nextSibling && line.before(line.nextSibling)),
      act("✕", "Take out:", () => {
        line.remove();
        option.classList.remove("cp-used");
        option.focus();
      }))));
  line.option = option;
  option.classList.add("cp-used");
  listOf(card).append(line);
}

export function chooseLine(card, option) {
  const others = offered(card).filter((other) => !other.matches(".cp-used"));
  const place = others.indexOf(option);
  addLine(card, option);
  const next = others[place + 1] ?? others[place - 1] ?? card.querySelector(".cp-proof > button");
  next.focus({ preventScroll: true });
  card.querySelector(".cp-proof > .cp-told").textContent = `Added as line ${proofOf(card).length}.`;
}

export function markLine(card, number) {
  [...(listOf(card)?.children ?? [])].forEach((line, i) => line.classList.toggle("cp-faulty", i + 1 === number));
}
