// Tells the reader when the page has lost its kernel, which would otherwise just stop answering.
(() => {
  const { baseUrl, kernelId } = JSON.parse(
    document.getElementById("jupyter-config-data").textContent,
  );
  const STOPPED = "The computation behind this page has stopped. Reload to get your example back.";
  const LOST = "The connection to the server is lost. Trying again…";
  const CHECK_EVERY_MS = 3000;
  const PATIENCE_MS = 20000;

  const notice = Object.assign(document.createElement("div"), {
    id: "connection-notice",
    hidden: true,
  });
  notice.setAttribute("role", "alert");
  const text = notice.appendChild(document.createElement("span"));
  const reload = notice.appendChild(document.createElement("button"));
  reload.textContent = "Reload";
  reload.onclick = () => location.reload();
  document.body.append(notice);

  let wasConnected = false;

  async function trouble() {
    try {
      const signal = AbortSignal.timeout?.(PATIENCE_MS);
      const headers = { "X-XSRFToken": document.cookie.match(/\b_xsrf=([^;]*)/)?.[1] ?? "" };
      const answer = await fetch(`${baseUrl}api/kernels/${kernelId}`, { signal, headers });
      if (answer.status === 403 || answer.status === 404) return STOPPED;
      const connected = (await answer.json()).connections > 0;
      wasConnected ||= connected;
      return wasConnected && !connected ? LOST : "";
    } catch {
      return LOST;
    }
  }

  async function check() {
    const message = await trouble();
    if (text.textContent !== message) text.textContent = message;
    notice.hidden = !message;
    // Also after STOPPED: a server that is shutting down ends its kernels first.
    setTimeout(check, CHECK_EVERY_MS);
  }
  setTimeout(check, CHECK_EVERY_MS);

  // The Back button can bring a page out of the browser's cache after its kernel has ended.
  addEventListener("pageshow", (event) => event.persisted && location.reload());
})();
