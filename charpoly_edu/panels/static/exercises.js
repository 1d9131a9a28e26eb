// Exercises in the browser. The kernel checks the answers and draws new numbers.

import { KernelLine, troubleNotes } from "./kernel.js";
import { claim, problemElement } from "./tools.js";

export function render(model, root, signal) {
  const { page, html } = model.get("opening");
  const asked = new Map();
  root.innerHTML = html;
  for (const card of root.children) card.dataset.page = page;
  claim(root, model);

  const line = new KernelLine(model, root, signal, {
    receive,
    isWaiting: () => asked.size > 0,
    tell(trouble) {
      for (const card of asked.values()) {
        card.dataset.verdict = "";
        card.querySelector(".cp-feedback").replaceChildren(...troubleNotes(trouble));
      }
    },
  });

  function send(card, answer) {
    const id = String(Math.random());
    asked.set(id, card);
    line.send({ id, exercise: card.dataset.exercise, seed: Number(card.dataset.seed), answer });
  }

  function receive({ id, verdict, feedback, seed, html, problem }) {
    const card = asked.get(id);
    if (!asked.delete(id)) return;
    card.dataset.verdict = verdict ?? "";
    if (problem) {
      card.querySelector(".cp-feedback").replaceChildren(problemElement(problem));
    } else if (html) {
      card.dataset.seed = seed;
      card.querySelector(".cp-question").innerHTML = html;
      card.querySelector("[data-redraw]").focus({ preventScroll: true });
    } else {
      card.querySelector(".cp-feedback").innerHTML = feedback;
    }
    card.dataset.renders++;
  }

  root.addEventListener("submit", (event) => {
    event.preventDefault();
    send(event.target.closest("[data-exercise]"), event.target.querySelector("input").value);
  });
  // JupyterLab stops Enter from submitting a form by itself.
  root.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    event.target.form.requestSubmit();
  });
  root.addEventListener("click", ({ target }) => {
    const card = target.closest("[data-exercise]");
    const option = target.closest("[data-option]");
    if (target.closest("[data-redraw]")) send(card);
    if (!option) return;
    for (const other of option.parentElement.children) {
      other.setAttribute("aria-pressed", other === option);
    }
    send(card, option.dataset.option);
  });
}
