// The link that opened a lesson. Each panel holds it as `link` until the kernel has read its part.

import { inVoila, noteElement } from "./tools.js";

export const pairsOf = (query) => query.replace(/^\?/, "").split("&").filter(Boolean);

export class Arrival extends EventTarget {
  link = inVoila ? location.search : "";
  handedOver = ""; // waits here until the lesson's main panel is there

  // JupyterLab has no address for a notebook's example, so it is handed over in memory.
  handOver(link) {
    this.handedOver = link;
    this.dispatchEvent(new Event("hand-over"));
  }

  welcome(panel, signal) {
    this.offerTo(panel);
    if (!panel.isMain) return;
    this.addEventListener("hand-over", () => {
      this.offerTo(panel);
      panel.wanted = {};
      panel.request();
    }, { signal });
  }

  offerTo(panel) {
    if (panel.isMain && this.handedOver) [this.link, this.handedOver] = [this.handedOver, ""];
    if (panel.isMain || this.link.includes(`${panel.name}.`)) panel.link = this.link;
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
      const key = pair.split("=")[0];
      const owner = key.includes(".") ? panels.get(key.split(".")[0]) : main;
      return !/^(view|slide|token)=/.test(pair) && (!owner || owner.link);
    });
  }

  // The example that came from another lesson.
  carried() {
    return /[?&]from=/.test(this.link) ? this.link : "";
  }
}
