// Exercises in the browser. The kernel checks the answers and draws new numbers.

import { KernelLine, troubleNotes } from "./kernel.js";
import { addLine, chooseLine, markLine, proofOf } from "./ordering.js";
import { onReplaced, recall, remember } from "./store.js";
import { claim, problemElement } from "./tools.js";

class Card {
  constructor(box, page, send) {
    Object.assign(this, { box, page, name: box.dataset.exercise, isOrder: box.dataset.kind === "order" });
    this.opening = this.find(".cp-question").innerHTML;
    this.ask = (message, then) => send(this, { exercise: this.name, seed: this.seed, ...message }, then);
    box.dataset.page = page;
    box.addEventListener("submit", (event) => {
      event.preventDefault();
      this.check();
    });
    // JupyterLab stops Enter from submitting a form by itself.
    box.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !event.target.matches("[type=text]")) return;
      event.preventDefault();
      this.check();
    });
    box.addEventListener("input", () => this.edited());
    box.addEventListener("click", ({ target }) => this.clicked(target));
  }

  find = (selector) => this.box.querySelector(selector);

  get seed() {
    return Number(this.box.dataset.seed);
  }

  // What was typed, or else this attribute of each chosen option.
  answer(attribute) {
    const chosen = this.isOrder ? proofOf(this.box) : this.box.querySelectorAll("[aria-pressed=true]");
    return this.find("[type=text]")?.value ?? [...chosen].map((option) => option.dataset[attribute]).join(",");
  }

  save() {
    remember(this.page, this.name, { seed: this.seed, answer: this.answer("key"), verdict: this.box.dataset.verdict });
  }

  clicked(target) {
    const option = target.closest("[data-option]");
    if (target.closest("[data-redraw]")) {
      this.ask({ draw: "another" }, (reply) => {
        this.draw(reply);
        this.find("[data-redraw]").focus({ preventScroll: true });
        this.save();
      });
    } else if (option && this.isOrder) {
      chooseLine(this.box, option);
      this.edited();
    } else if (option) {
      for (const other of option.parentElement.children) other.setAttribute("aria-pressed", other === option);
      this.check();
    }
  }

  // Feedback is about the answer that was checked, so it goes when that changes.
  edited() {
    this.awaited = null;
    this.judge({ verdict: this.find("[data-done]")?.checked ? "done" : "" });
    this.save();
  }

  check(then = () => this.save()) {
    this.ask({ answer: this.answer("option") }, (reply) => {
      this.judge(reply);
      then();
    });
  }

  judge({ verdict = "", feedback = "", line }) {
    this.box.dataset.verdict = verdict;
    this.find(".cp-feedback").innerHTML = feedback;
    markLine(this.box, line);
  }

  draw({ seed, html }) {
    Object.assign(this.box.dataset, { seed, verdict: "" });
    this.find(".cp-question").innerHTML = html;
  }

  // A saved verdict is never shown as it stands: the kernel checks the saved answer again.
  restore() {
    const { seed = 0, answer = "", verdict = "" } = recall(this.page, this.name) ?? {};
    const fill = () => {
      this.fill(answer, verdict);
      if (verdict && this.answer("option")) this.check(() => {});
    };
    if (!seed) return fill();
    this.ask({ seed, draw: "same" }, (reply) => {
      this.draw(reply);
      fill();
    });
  }

  fill(answer, verdict) {
    const [typed, tick] = [this.find("[type=text]"), this.find("[data-done]")];
    if (typed) return void (typed.value = answer);
    if (tick) return this.judge({ verdict: (tick.checked = verdict === "done") ? "done" : "" });
    const options = [...this.box.querySelectorAll("[data-option]")];
    for (const key of new Set(answer.split(","))) {
      const option = options.find(({ dataset }) => dataset.key === key);
      if (option && this.isOrder) addLine(this.box, option);
      else option?.setAttribute("aria-pressed", true);
    }
  }

  startAgain() {
    this.awaited = null;
    this.draw({ seed: 0, html: this.opening });
    this.restore();
  }
}

export function render(model, root, signal) {
  const { page, html } = model.get("opening");
  root.innerHTML = html;
  const cards = [...root.children].map((box) => new Card(box, page, send));
  const waiting = () => cards.filter((card) => card.awaited);
  claim(root, model);

  const line = new KernelLine(model, root, signal, {
    receive,
    isWaiting: () => waiting().length > 0,
    tell(trouble) {
      for (const card of waiting()) {
        card.box.dataset.verdict = "";
        card.find(".cp-feedback").replaceChildren(...troubleNotes(trouble));
      }
    },
  });

  // A card waits for its newest request only.
  function send(card, message, then) {
    card.awaited = { id: String(Math.random()), then };
    line.send({ id: card.awaited.id, ...message });
  }

  function receive(reply) {
    const card = waiting().find(({ awaited }) => awaited.id === reply.id);
    if (!card) return;
    const { then } = card.awaited;
    card.awaited = null;
    if (reply.problem) {
      card.judge({});
      card.find(".cp-feedback").append(problemElement(reply.problem));
    } else then(reply);
    card.box.dataset.renders++;
  }

  cards.forEach((card) => card.restore());
  onReplaced(() => cards.forEach((card) => card.startAgain()), signal);
}
