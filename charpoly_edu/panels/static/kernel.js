// A widget's line to its kernel. Jupyter drops a message that nobody hears, and says nothing.

import { inVoila, noteElement } from "./tools.js";

const WORRY = 2000; // ms without news of a request before the kernel is asked whether it is there
const REPLY_WITHIN = 3000;
const RUN_AGAIN = "Choose Run → Run All Cells to bring it back.";
const ENDED = `This is no longer live, because its kernel has stopped or restarted. ${RUN_AGAIN}`;
const SILENT = inVoila
  ? "The server is not answering. Wait a little, or reload the page."
  : `The kernel is not answering. If a cell is running, wait for it. If not: ${RUN_AGAIN}`;

export class KernelLine {
  trouble = "";

  // `isWaiting` says whether an answer is due. `tell` hears of trouble, and of its end.
  constructor(model, root, signal, { receive, isWaiting, tell }) {
    Object.assign(this, { model, isWaiting, tell });
    const hear = (message) => {
      this.heardAt = performance.now();
      this.report("");
      if (!message.pong) receive(message);
    };
    model.on("msg:custom", hear);
    // ipywidgets tells of a restart. A kernel that was shut down or died shows only by its silence.
    const end = () => this.report(ENDED);
    model.on("comm_live_update", end);
    if (root.classList.contains("jupyter-widgets-disconnected")) queueMicrotask(end);
    signal.addEventListener("abort", () => {
      clearTimeout(this.timer);
      model.off("comm_live_update", end);
      model.off("msg:custom", hear);
    });
  }

  send(message, buffers) {
    if (this.trouble) this.tell(this.trouble);
    if (this.trouble === ENDED) return;
    this.timer ??= setTimeout(() => this.check(), WORRY);
    try {
      this.model.send(message, undefined, buffers);
    } catch {
      this.report(ENDED);
    }
  }

  check() {
    this.timer = null;
    if (!this.isWaiting()) return;
    const askedAt = performance.now();
    this.timer = setTimeout(() => {
      if (!(this.heardAt > askedAt) && this.isWaiting()) this.report(this.trouble || SILENT);
      this.timer = setTimeout(() => this.check(), WORRY);
    }, REPLY_WITHIN);
    if (!this.trouble) this.send({ type: "ping" });
  }

  report(trouble) {
    if (trouble !== this.trouble) this.tell((this.trouble = trouble));
  }
}

export function troubleNotes(trouble) {
  return trouble ? [noteElement(trouble, "warning", { "data-unanswered": "" })] : [];
}
