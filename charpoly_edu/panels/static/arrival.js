// The link that opened a lesson. Each panel holds it as `link` until the kernel has read its part.

import { inVoila, noteElement } from "./tools.js";

export const pairsOf = (query) => query.replace(/^\?/, "").split("&").filter(Boolean);

// The panel that a pair sets: its name, "" for the main one, or undefined if it is no setting.
export function ownerOf(pair) {
  const key = pair.split("=")[0];
  if (["from", "view", "slide", "token", "route"].includes(key)) return undefined;
  return key.includes(".") ? key.split(".")[0] : "";
}

// The panel that a link is meant to show. A link that only carries an example is meant for none.
export function panelAskedFor(link) {
  const asked = new URLSearchParams(link);
  if (asked.has("from")) return undefined;
  const owners = pairsOf(link).map(ownerOf);
  return asked.get("slide") || (owners.find(Boolean) ?? owners.find((owner) => owner === ""));
}

export class Arrival {
  link = inVoila ? location.search.replace(/[?&]route=[^&]*/g, "").replace(/^&/, "?") : "";
  hash = inVoila ? location.hash : "";

  // A link for a page that is open already, or for a notebook, which has no address in JupyterLab.
  // Panels that are not there yet will find it in `link`.
  handOver(link, hash, { panels, main }) {
    this.hash = hash;
    const owners = new Set(pairsOf(link).map(ownerOf));
    const named = [...owners].filter(Boolean).map((name) => panels.get(name));
    const setsMain = owners.has("") || named.some((panel) => !panel || panel.follows.length);
    if (setsMain || !main) this.link = link;
    if (setsMain) main?.open(link);
    for (const panel of named) panel?.open(link);
  }

  welcome(panel) {
    if (panel.isMain || pairsOf(this.link).some((pair) => ownerOf(pair) === panel.name)) panel.link = this.link;
  }

  // Running the first cell again must not return to the heading.
  shown() {
    this.hash = "";
  }

  // The panels that follow the main one wait for this, or they would draw the wrong example.
  isBeingReadBy(main) {
    return this.link && (!main || (main.link && main.isWaiting()));
  }

  // What the reader has set in the meantime comes before the link.
  adopt(panel, { adopted, notice, final }) {
    if (!adopted || !panel.link || !(final || panel.lazy)) return;
    panel.wanted = { ...adopted, ...panel.wanted };
    panel.link = "";
    if (notice) panel.notice.replaceChildren(noteElement(notice, "info", { "data-notice": "" }));
  }

  reset(panel) {
    panel.link = "";
    if (panel.isMain) this.link = this.link.replace(/from=[^&]*/, "");
  }

  // A panel that has not yet read its part of the link must not lose it from the address.
  unread({ panels, main }) {
    return pairsOf(this.link).filter((pair) => {
      const owner = ownerOf(pair) ? panels.get(ownerOf(pair)) : main;
      return !/^(view|slide|token)=/.test(pair) && (!owner || owner.link);
    });
  }

  // The example that came from another lesson.
  carried() {
    return /[?&]from=/.test(this.link) ? this.link : "";
  }
}
