// The widget libraries give up after two seconds, which a slow laptop or a busy server can take.
(() => {
  // A widget whose script loads later than anywidget's timeout never hears its kernel.
  const timeout = AbortSignal.timeout.bind(AbortSignal);
  AbortSignal.timeout = (milliseconds) => timeout(Math.max(milliseconds, 20000));

  // A widget whose state arrives just as ipywidgets stops waiting is never drawn. The page is only
  // opening and its address holds the example, so a reload loses nothing.
  const MOST_RELOADS = 2;
  const cells = document.getElementById("rendered_cells");
  const watcher = new MutationObserver(() => {
    const outputs = [...cells.querySelectorAll(".jp-OutputArea-child")];
    if (outputs.every((output) => output.querySelector(".cp"))) {
      watcher.disconnect();
      sessionStorage.removeItem("reloads");
    } else if (outputs.some((output) => output.textContent.includes("model not found"))) {
      watcher.disconnect();
      sessionStorage.reloads = Number(sessionStorage.reloads ?? 0) + 1;
      if (sessionStorage.reloads <= MOST_RELOADS) location.reload();
    }
  });
  watcher.observe(cells, { childList: true, subtree: true });
})();
