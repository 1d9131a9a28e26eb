// Following a link to a lesson: it takes the example along, or sets a panel of this page in place.

import { ownerOf, pairsOf } from "./arrival.js";
import { lessonPage } from "./page.js";
import { follow } from "./routes.js";
import { inVoila } from "./tools.js";

const queryOf = (pairs) => (pairs.length ? `?${pairs.join("&")}` : "");

// Where a link to a panel must go, now that the panel is on another page. Otherwise undefined.
// `moved` gives, by old page and name, the new page and the name of its main panel.
export function afterMove(moved, slug, query) {
  const pairs = pairsOf(query);
  const slide = new URLSearchParams(query).get("slide");
  const isGone = (name) => Object.hasOwn(moved[slug] ?? {}, name) && !lessonPage(slug).panels.has(name);
  const name = (slide ? [slide] : pairs.map(ownerOf)).find(isGone);
  if (!name) return;
  const { to, main } = moved[slug][name];
  const kept = pairs.filter((pair) => moved[slug][ownerOf(pair)]?.to === to || /^(view|slide)=/.test(pair));
  const renamed = kept.map((pair) => (ownerOf(pair) === main ? pair.slice(main.length + 1) : pair));
  return { slug: to, query: queryOf(renamed) };
}

// The lesson, example, heading and route that a link names, if it is to a lesson.
function aimOf(link, page, moved) {
  link.dataset.written ??= link.getAttribute("href");
  // JupyterLab takes a bare `?e=17` for the name of a file.
  const mistaken = !inVoila && link.dataset.written.match(/\/(%3F[^?#]*)[^#]*(#.*)?$/);
  const written = mistaken ? decodeURIComponent(mistaken[1]) + (mistaken[2] ?? "") : link.dataset.written;
  const bare = written.match(/^()(\?[^#]*)(#.*)?$/);
  const [, named, prepared = "", hash = ""] = written.match(/(?:^|\/)([\w-]+)\.ipynb(\?[^#]*)?(#.*)?$/) ?? bare ?? [];
  if (named === undefined || new URL(written, location.href).origin !== location.origin) return;
  const pairs = pairsOf(prepared).filter((pair) => !pair.startsWith("_xsrf="));
  const route = pairs.find((pair) => pair.startsWith("route="));
  const aim = { slug: named || page.slug, query: queryOf(pairs.filter((pair) => pair !== route)), hash, route };
  return { ...aim, ...afterMove(moved, aim.slug, aim.query) };
}

function openInLab(link, { slug, query, hash, route }, event) {
  if (route) follow(route.slice("route=".length));
  if (query || hash) lessonPage(slug).open(query, hash);
  const folder = decodeURIComponent(location.pathname).match(/\/tree\/(.*\/)?[^/]*$/)?.[1] ?? "";
  const isLabsOwn = link.dataset.commandlinkerCommand && !link.closest(".cp");
  if (isLabsOwn && link.dataset.written.includes(`${slug}.ipynb`)) return;
  event.preventDefault();
  // JupyterLab runs the command that these attributes name, when the click reaches the body.
  link.dataset.commandlinkerCommand = hash ? "rendermime:handle-local-link" : "docmanager:open";
  link.dataset.commandlinkerArgs = JSON.stringify({ path: `${folder}${slug}.ipynb`, ...(hash && { id: hash }) });
}

function openInPlace(link, page, { query, hash }, event) {
  event.preventDefault();
  event.stopPropagation();
  link.closest("dialog")?.close();
  // Back then returns to the sentence.
  if (inVoila) history.pushState(null, "", location.pathname + location.search + hash);
  page.open(query, hash);
}

export function watchLinks(page, root, moved, signal) {
  // The address is rewritten just before it is used, so that a new tab gets the example too.
  function prepare(event) {
    const link = event.target.closest?.("a[href]");
    const notebook = root.closest(".jp-NotebookPanel");
    const aim = link && (!notebook || notebook.contains(link)) && aimOf(link, page, moved);
    if (!aim) return;
    const isFollowed = event.type === "click" && !link.matches("[data-notation]");
    const isHere = aim.slug === page.slug && !(inVoila && (event.ctrlKey || event.metaKey || event.shiftKey));
    if (isFollowed && isHere) return openInPlace(link, page, aim, event);
    aim.query ||= page.onward();
    const query = queryOf([...pairsOf(aim.query), aim.route].filter(Boolean));
    if (inVoila) link.setAttribute("href", `${aim.slug}.ipynb${query}${aim.hash}`);
    else if (isFollowed) openInLab(link, aim, event);
  }
  for (const type of ["pointerdown", "focusin", "click"]) {
    document.addEventListener(type, prepare, { signal, capture: true });
  }
  if (inVoila) addEventListener("popstate", () => page.changed(), { signal });
}
