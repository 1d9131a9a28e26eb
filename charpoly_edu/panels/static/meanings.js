// The meaning of a letter or a term, shown where it stands: on hover, on focus or on a tap.

import { element } from "./tools.js";

const PROSE = ".cp-prose, .jp-RenderedMarkdown";
const FORMULA = ".cp-math, mjx-container";
const LETTER = "mi, mjx-mi";
const LEFT_ALONE = `${FORMULA}, a, code, strong, summary, h1, h2, h3, .cp-term`;
const LINGER = 250; // ms before a note follows the pointer, or goes
const GAP = 8; // px between a note and its word, or the edge of the window

const STYLE = `
.cp-term { text-decoration: underline dotted #7c8696; text-underline-offset: 0.2em; cursor: help; }
:is(math [style*="color"], .cp-primary, label:has([type=radio]:checked)) [data-glyph] { color: inherit; }
.cp.cp-meaning {
  inset: auto; width: max-content; max-width: min(26em, calc(100vw - ${2 * GAP}px)); max-height: 60vh; margin: 0;
  padding: 0.4em 0.8em; border: 1px solid #b9c1cd; border-radius: 10px; background: white;
  box-shadow: 0 4px 18px #1c233030; font-size: 15px;
}
.cp-meaning > div { padding-block: 0.2em; }
.cp-meaning > div > :first-child { margin-right: 0.6em; }
.cp-meaning small { color: var(--cp-soft); white-space: nowrap; }
@media print { .cp-term { text-decoration: none; } }`;

// MathJax, which JupyterLab uses, names each glyph in a class.
function spelling(node) {
  const glyphs = [...node.querySelectorAll("mjx-c")].map((glyph) =>
    String.fromCodePoint(parseInt(glyph.className.match(/mjx-c(\w+)/)?.[1] ?? "20", 16)));
  return (glyphs.join("") || node.textContent).normalize("NFKC").replace(/\s/g, "");
}

class Meanings {
  constructor(template, scope) {
    const notes = (kind, spell) => new Map([...template.content.querySelectorAll(`[data-${kind}]`)]
      .map((note) => [spell(note.dataset[kind]), note]));
    // Normalising makes 𝔽 an F, so that one is looked up as it is.
    this.letters = notes("letter", (key) => (key === "𝔽" ? key : key.normalize("NFKC")));
    this.terms = notes("term", (term) => term.toLowerCase());
    this.scope = scope;
    this.box = element("div", {
      class: "cp cp-meaning mathjax_ignore", role: "tooltip", popover: "manual", id: `meaning-${template.dataset.meanings}`,
    });
  }

  // A letter's note, by itself or with its index, and that of a derivative which it wears.
  ofLetter(letter) {
    if (letter.textContent === "𝔽" || letter.querySelector(".mjx-c1D53D")) return [this.letters.get("𝔽")];
    const parent = letter.parentElement;
    const isBase = /^(mjx-)?m(sub|sup|subsup|over)$/.test(parent.localName) && parent.firstElementChild === letter;
    const [base, ...scripts] = (isBase ? [...parent.children] : [letter]).map(spelling);
    const own = this.letters.get(base + (scripts[0] ?? "")) ?? this.letters.get(base);
    return [own, ...[..."[⟨"].map((bracket) => scripts.join("").includes(bracket) && this.letters.get(bracket))];
  }

  of(target) {
    if (target.matches(".cp-term")) return [this.terms.get(target.dataset.term)];
    const letters = target.matches(LETTER) ? [target] : [...target.querySelectorAll(LETTER)];
    return [...new Set(letters.flatMap((letter) => this.ofLetter(letter)))].filter(Boolean);
  }

  show(target) {
    clearTimeout(this.timer);
    this.target?.removeAttribute("aria-describedby");
    const notes = target && this.scope.contains(target) ? this.of(target) : [];
    this.target = notes.length ? target : null;
    this.box.togglePopover(false);
    if (!this.target) return;
    this.box.replaceChildren(...notes.map((note) => note.cloneNode(true)));
    target.setAttribute("aria-describedby", this.box.id);
    this.box.showPopover();
    this.place();
  }

  place() {
    if (!this.target) return;
    const [word, note] = [this.target, this.box].map((part) => part.getBoundingClientRect());
    const below = word.bottom + GAP;
    const top = below + note.height < innerHeight ? below : Math.max(0, word.top - GAP - note.height);
    const left = Math.max(GAP, Math.min(word.left, document.documentElement.clientWidth - note.width - GAP));
    Object.assign(this.box.style, { top: `${top}px`, left: `${left}px` });
  }

  hover(under) {
    clearTimeout(this.timer);
    if (this.box.contains(under)) return;
    this.timer = setTimeout(() => this.show(under.closest(`.cp-term, ${LETTER}`)), LINGER);
  }

  // A term is marked, and a letter becomes a stop for the Tab key, once under each heading.
  markProse() {
    let seen = new Set();
    const isNew = (note) => !seen.has(note) && seen.add(note);
    for (const cell of this.scope.querySelectorAll(PROSE)) {
      if (cell.querySelector("h1, h2")) seen = new Set();
      for (const formula of cell.querySelectorAll(FORMULA)) {
        if (!formula.closest("a, summary") && this.of(formula).filter(isNew).length) formula.tabIndex = 0;
      }
      if (!cell.querySelector(".cp-term")) this.markTerms(cell, isNew);
    }
  }

  markTerms(cell, isNew) {
    const terms = [...this.terms.keys()].sort((a, b) => b.length - a.length);
    const plural = (term) => `(${term.replace(/[.*+?^$()[\]{}|\\]/g, "\\$&").replace(/y$/, "(?:y|ie)")}s?)`;
    const pattern = new RegExp(`(?<![\\w-])(?:${terms.map(plural).join("|")})(?![\\w-])`, "gi");
    const walker = document.createTreeWalker(cell, NodeFilter.SHOW_TEXT);
    const found = [];
    while (terms.length && walker.nextNode()) {
      if (walker.currentNode.parentElement.closest(LEFT_ALONE)) continue;
      for (const match of walker.currentNode.data.matchAll(pattern)) {
        const term = terms[match.slice(1).findIndex(Boolean)];
        if (isNew(term)) found.push([walker.currentNode, match, term]);
      }
    }
    for (const [text, match, term] of found.reverse()) {
      const range = new Range();
      range.setStart(text, match.index);
      range.setEnd(text, match.index + match[0].length);
      range.surroundContents(element("span", { class: "cp-term", "data-term": term, tabindex: 0 }));
    }
  }
}

export function explainWords(root, signal) {
  const template = root.querySelector("[data-meanings]");
  // JupyterLab holds several lessons in one document.
  const scope = template.closest(".jp-NotebookPanel") ?? document.body;
  const meanings = new Meanings(template, scope);
  const style = element("style", {}, STYLE);
  scope.dataset.lesson = meanings.box.dataset.lesson = template.dataset.meanings;
  document.body.append(style, meanings.box);
  signal?.addEventListener("abort", () => [style, meanings.box].forEach((part) => part.remove()));

  const listen = (type, act) => document.addEventListener(type, act, { signal, capture: true, passive: true });
  const wordAt = (target) => (target.closest("a, button, label, summary") ? null : target.closest(`.cp-term, ${FORMULA}`));
  listen("pointerover", ({ target, pointerType }) => pointerType === "touch" || meanings.hover(target));
  // A finger is wider than a letter, so a tap explains the whole formula.
  listen("pointerup", ({ target, pointerType }) => {
    if (pointerType === "touch" && !meanings.box.contains(target)) meanings.show(wordAt(target));
  });
  listen("focusin", ({ target }) => target.matches(":focus-visible") && meanings.show(wordAt(target)));
  listen("keydown", ({ key }) => key === "Escape" && meanings.show(null));
  listen("scroll", () => meanings.place());

  meanings.markProse();
  // JupyterLab draws a Markdown cell only when it comes into sight, and again after an edit.
  if (scope === document.body) return;
  let timer;
  const watcher = new MutationObserver((changes) => {
    if (!changes.some(({ target }) => target.closest?.(".jp-MarkdownCell") || target.matches?.(".jp-WindowedPanel-viewport"))) return;
    clearTimeout(timer);
    timer = setTimeout(() => meanings.markProse(), LINGER);
  });
  watcher.observe(scope, { childList: true, subtree: true });
  signal.addEventListener("abort", () => watcher.disconnect());
}
