// Searching the course, in the browser. course/search.py writes the index.

import { element } from "./tools.js";

const MOST_RESULTS = 20;
const EXCERPT = 170; // characters
const MOST_WORDS = 12;

// Without case, accents or kinds of dash, and of the same length, so that a match can be marked.
const folded = (text) =>
  text.toLowerCase().replace(/[^\0-\x7f]/g, (c) => (/[–—−]/.test(c) ? "-" : c === "’" ? "'" : c.normalize("NFD")[0]));

// A word matches at the start of a word, and a plural finds its singular.
function patternsOf(query) {
  const words = folded(query).split(/[\s,"?-]+/).filter(Boolean).slice(0, MOST_WORDS);
  const stems = words.map((word) => word.replace(/(?<=[a-z]{4})(ies|y|'s|s)$/, ""));
  return stems.map((stem) => (/^\w/.test(stem) ? "\\b" : "") + stem.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
}

// The index is fetched for the first search. A page that was read from a file may fetch only scripts.
async function fetchIndex(box) {
  const source = box.dataset.search;
  if (!source) return JSON.parse(box.querySelector("script").textContent);
  if (source.endsWith(".js")) {
    await new Promise((onload, onerror) => {
      document.head.append(Object.assign(element("script", { src: source }), { onload, onerror }));
    });
    return window.charpolySearchIndex;
  }
  const headers = { "X-XSRFToken": document.cookie.match(/\b_xsrf=([^;]*)/)?.[1] ?? "" };
  const answer = await fetch(source, { headers });
  if (!answer.ok) throw new Error(answer.statusText);
  return answer.json();
}

function score(passage, patterns) {
  const { title, text } = (passage.folded ??= { title: folded(passage.title), text: folded(passage.text) });
  const times = (pattern, where) => where.match(new RegExp(pattern, "g"))?.length ?? 0;
  if (!patterns.every((pattern) => times(pattern, `${title} ${text}`))) return 0;
  const phrase = patterns.join("\\S*[\\s-]+");
  const titled = patterns.filter((pattern) => times(pattern, title)).length / patterns.length;
  const stated = times(`(^|\\. )(the )?${phrase}\\S*\\. `, text); // as the name of a result is
  const inTitle = times(phrase, title) ? { term: 40, page: 30 }[passage.kind] ?? 20 : 0;
  return 1 + inTitle + 10 * titled + 25 * Math.min(stated, 1) + 2 * Math.min(times(phrase, text), 5);
}

function excerpt(passage, patterns) {
  const { text } = passage;
  const anyWord = new RegExp(`(${patterns.join("|")})[a-z]*`, "g");
  const first = [new RegExp(patterns.join("\\S*[\\s-]+")), anyWord].map((p) => passage.folded.text.search(p));
  const at = first.find((index) => index >= 0) ?? 0;
  const start = at > 60 ? text.lastIndexOf(" ", at - 40) + 1 : 0;
  const end = Math.min(text.length, start + EXCERPT);
  const parts = [start ? "…" : ""];
  let done = start;
  for (const { 0: word, index } of passage.folded.text.matchAll(anyWord)) {
    if (index < start || index + word.length > end) continue;
    parts.push(text.slice(done, index), element("mark", {}, text.slice(index, (done = index + word.length))));
  }
  return [...parts, text.slice(done, end), end < text.length ? "…" : ""];
}

function resultElement(passage, patterns, address) {
  const href = address.replace("{}", passage.slug) + (passage.anchor && `#${encodeURIComponent(passage.anchor)}`);
  const kind = { term: " · a definition", fold: " · in a folded note" }[passage.kind] ?? "";
  return element("li", {}, element("a", { href }, element("small", {}, passage.page + kind),
    element("strong", {}, passage.title), element("span", {}, ...excerpt(passage, patterns))));
}

export function wireSearch(root) {
  const box = root.querySelector("[data-search]");
  const [input, status, list] = ["input", "[role=status]", "ol"].map((part) => box.querySelector(part));
  let index;

  async function search() {
    const passages = await (index ??= fetchIndex(box)).catch(() => (index = null));
    const patterns = patternsOf(input.value);
    const scored = (patterns.length && passages) ? passages.map((passage) => [score(passage, patterns), passage]) : [];
    const found = scored.filter(([points]) => points).sort((a, b) => b[0] - a[0]);
    const best = found.slice(0, MOST_RESULTS);
    list.replaceChildren(...best.map(([, passage]) => resultElement(passage, patterns, box.dataset.address)));
    if (!passages) status.textContent = "The index could not be fetched. Type again to retry.";
    else if (!patterns.length) status.textContent = "";
    else if (!found.length) status.textContent = "Nothing found. Try fewer words.";
    else if (found.length > best.length) status.textContent = `The best ${best.length} of ${found.length} results.`;
    else status.textContent = found.length === 1 ? "1 result." : `${found.length} results.`;
  }

  input.addEventListener("input", search);
  box.addEventListener("keydown", (event) => {
    const stops = [input, ...list.querySelectorAll("a")];
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: event.target === input && 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    stops[stops.indexOf(event.target) + step]?.focus();
  });
}
