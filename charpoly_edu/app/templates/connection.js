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
    popover: "manual", // the presenter view is one, and covers all that is not
  });
  notice.setAttribute("role", "alert");
  const text = notice.appendChild(document.createElement("span"));
  const reload = notice.appendChild(document.createElement("button"));
  reload.textContent = "Reload";
  reload.onclick = () => location.reload();
  document.body.append(notice);

  const xsrf = () => document.cookie.match(/\b_xsrf=([^;]*)/)?.[1] ?? "";
  let wasConnected = false;
  let leftAt = 0;

  async function trouble() {
    try {
      const signal = AbortSignal.timeout?.(PATIENCE_MS);
      const headers = { "X-XSRFToken": xsrf() };
      const answer = await fetch(`${baseUrl}api/kernels/${kernelId}`, { signal, headers });
      if (answer.status === 403 || answer.status === 404) return STOPPED;
      const connected = (await answer.json()).connections > 0;
      wasConnected ||= connected;
      return wasConnected && !connected ? LOST : "";
    } catch {
      return LOST;
    }
  }

  function raise() {
    notice.togglePopover(false);
    notice.togglePopover(!notice.hidden);
  }
  document.addEventListener("toggle", ({ target }) => target !== notice && raise(), true);

  function tell(message) {
    if (text.textContent === message) return;
    text.textContent = message;
    notice.hidden = !message;
    raise();
    document.documentElement.classList.toggle("cp-cut-off", Boolean(message));
    if (!message) document.dispatchEvent(new Event("reconnected"));
  }

  async function check() {
    const began = Date.now();
    const message = await trouble();
    if (leftAt < began) tell(message); // setting out for another page can break off a request
    // Also after STOPPED: a server that is shutting down ends its kernels first.
    setTimeout(check, CHECK_EVERY_MS);
  }
  setTimeout(check, CHECK_EVERY_MS);

  // Voilà would end the kernel as soon as a link is followed, though the next page may be slow or
  // never come. The cookie lets that page have this one's place in a full room.
  addEventListener("beforeunload", (event) => {
    event.stopImmediatePropagation();
    leftAt = Date.now();
    document.cookie = `charpoly-leaving=${kernelId}; path=${baseUrl}; max-age=5; samesite=strict`;
  }, true);
  addEventListener("pagehide", () => {
    navigator.sendBeacon(`${baseUrl}voila/api/shutdown/${kernelId}`, new URLSearchParams({ _xsrf: xsrf() }));
  });

  // The Back button can bring a page out of the browser's cache after its kernel has ended.
  addEventListener("pageshow", (event) => event.persisted && location.reload());
})();
