// Small tools for every part of a page: making elements, copying formulas, saving figures.

export const inVoila = "voila" in document.body.dataset; // where a lesson has its own address

export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function button(text, onClick, attributes = {}) {
  const made = element("button", { type: "button", class: "cp-button", ...attributes }, text);
  made.addEventListener("click", onClick);
  return made;
}

// Only for HTML that the kernel wrote. What a visitor typed goes in as text.
export function setHtml(target, html) {
  if (target.writtenHtml !== html) target.innerHTML = target.writtenHtml = html;
}

export function noteElement(text, tone, attributes = {}) {
  const all = { class: "cp-note", "data-tone": tone, ...attributes };
  return element("div", all, element("div", {}, text));
}

export function problemElement({ kind, text }) {
  return noteElement(text, kind === "fault" ? "bad" : "warning", { "data-problem": kind });
}

// Keeps JupyterLab's shortcuts and its formula typesetter out of a widget.
export function claim(root, model) {
  root.classList.add("cp", "mathjax_ignore", "tex2jax_ignore");
  root.dataset.lmSuppressShortcuts = "true";
  // The advice that a notebook saves beside this widget is for when the widget is gone.
  const advice = `.cp-${model.get("opening").id}`;
  const hidden = `${advice}, .jp-OutputArea-child:has(${advice}) { display: none !important; }`;
  root.append(element("style", {}, hidden));
}

function toast(text) {
  document.querySelector(".cp-toast")?.remove();
  const note = element("div", { class: "cp cp-toast", role: "status", popover: "manual" }, text);
  document.body.append(note);
  note.showPopover();
  setTimeout(() => note.remove(), 2200);
}

export async function copyText(text, what) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A class on plain http has no clipboard API.
    const focused = document.activeElement;
    const box = element("textarea", { style: "position:fixed;top:0;opacity:0" }, text);
    (document.querySelector("dialog:modal") ?? document.body).append(box);
    box.select();
    const copied = document.execCommand("copy");
    box.remove();
    focused?.focus();
    if (!copied) return void prompt(`Copy ${what}:`, text);
  }
  toast(`Copied ${what}`);
}

function saveBlob(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

async function saveFigure(figure, format) {
  const svg = figure.querySelector("svg").cloneNode(true);
  svg.querySelector(".cp-cursor")?.remove();
  const text = new XMLSerializer().serializeToString(svg);
  const name = `${figure.closest("[data-panel]")?.dataset.panel ?? "figure"}.${format}`;
  if (format === "svg") return saveBlob(new Blob([text], { type: "image/svg+xml" }), name);
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const canvas = element("canvas", { width: 3 * image.width, height: 3 * image.height });
  const context = canvas.getContext("2d");
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob((blob) => saveBlob(blob, name));
}

function copyFormulaAt(target) {
  const formula = target.closest?.("[data-tex]");
  if (formula && !formula.closest("a, button, label, summary")) {
    copyText(formula.dataset.tex, "the formula as LaTeX");
  }
}

document.addEventListener("click", ({ target, pointerType }) => {
  const save = target.closest?.("[data-save]");
  if (save) saveFigure(save.closest("figure"), save.dataset.save);
  // A tap on a formula asks what it means.
  else if (getSelection().isCollapsed && pointerType !== "touch") copyFormulaAt(target);
});
document.addEventListener("keydown", ({ key, target }) => key === "Enter" && copyFormulaAt(target));
