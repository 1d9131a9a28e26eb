// A widget's modules arrive as text. Each needs an address before another can import it.

const addresses = (window.charpolyModules ??= new Map()); // by text, so that widgets share modules

function addressOf(name, modules) {
  const text = modules[name].replace(/"\.\/(\w+\.js)"/g, (_, used) => `"${addressOf(used, modules)}"`);
  const blob = new Blob([text], { type: "text/javascript" });
  if (!addresses.has(text)) addresses.set(text, URL.createObjectURL(blob));
  return addresses.get(text);
}

// Every widget brings the same styles, and a page needs them once.
function addStyles(styles) {
  const sheet = document.getElementById("cp-styles") ?? Object.assign(document.createElement("style"), { id: "cp-styles" });
  if (!styles || sheet.textContent === styles) return;
  sheet.textContent = styles;
  document.head.append(sheet);
}

export default {
  async render({ model, el }) {
    const { script, modules, styles } = model.get("opening");
    addStyles(styles);
    const { render } = await import(addressOf(script, modules));
    const shown = new AbortController(); // its signal ends the widget's listeners
    render(model, el, shown.signal);
    return () => shown.abort();
  },
};
