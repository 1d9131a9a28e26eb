// The widget libraries give up after two seconds, which a slow laptop or a busy server can take.
(() => {
  // A widget whose script loads later than anywidget's timeout never hears its kernel.
  const timeout = AbortSignal.timeout.bind(AbortSignal);
  AbortSignal.timeout = (milliseconds) => timeout(Math.max(milliseconds, 20000));

  // ipywidgets does not look again after its last pause, so it never draws a widget whose state
  // arrives during that pause. A busy browser makes the pause long.
  function lookOnceMore(manager) {
    const find = manager.get_model.bind(manager);
    manager.get_model = (id) =>
      find(id).catch((error) => (manager.has_model(id) ? find(id) : Promise.reject(error)));
  }

  // Voilà sets this name just before the first widget is looked for.
  let application;
  Object.defineProperty(window, "jupyterapp", {
    get: () => application,
    set(started) {
      application = started;
      if (started.widgetManager) lookOnceMore(started.widgetManager);
    },
  });
})();
