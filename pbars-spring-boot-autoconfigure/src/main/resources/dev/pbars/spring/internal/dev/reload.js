// PBars' live reload: refreshes this page when a template or a static file changes, or the application restarts.
(() => {
  // htmx and Turbo run a page's scripts again when they swap it in.
  const running = Symbol.for('pbars.reload');
  if (window[running]) return;
  window[running] = true;

  const script = document.currentScript;
  const seen = script.dataset.version;
  const isFailure = 'failure' in script.dataset;
  const versionUrl = new URL('version?seen=' + seen, script.src);
  const firstUrl = location.href;
  const scrollKey = 'pbars.scroll';
  const sleep = (millis) => new Promise((resolve) => setTimeout(resolve, millis));
  const next = (target, event) => new Promise((resolve) => target.addEventListener(event, resolve, { once: true }));

  // The page's own setting while this script holds it at 'manual'.
  let ownRestoration;
  let leaving = false;

  // The browser keeps the position across one reload, but not across the error page in between.
  function saveScroll() {
    if (isFailure) return;
    leaving = true;
    const restoration = ownRestoration ?? history.scrollRestoration;
    const saved = { url: location.href, left: scrollX, top: scrollY, restoration };
    sessionStorage.setItem(scrollKey, JSON.stringify(saved));
    // Or the browser would have the last word, with the error page's position.
    history.scrollRestoration = 'manual';
  }

  async function restoreScroll() {
    const saved = JSON.parse(sessionStorage.getItem(scrollKey));
    if (isFailure || saved?.url !== location.href) return;
    const scroll = () => scrollTo({ left: saved.left, top: saved.top, behavior: 'instant' });
    ownRestoration = saved.restoration;
    sessionStorage.removeItem(scrollKey);
    scroll();
    // Images can make the page longer.
    await next(window, 'load');
    scroll();
    await sleep(100);
    // A second save may have come in the meantime.
    if (leaving) return;
    history.scrollRestoration = ownRestoration;
    ownRestoration = undefined;
  }

  // Storage can be forbidden, as in a sandboxed frame.
  async function ifAllowed(step) {
    try {
      await step();
    } catch (error) {
      console.debug('PBars cannot keep the scroll position', error);
    }
  }

  function refresh() {
    ifAllowed(saveScroll);
    if ('posted' in script.dataset && location.href === firstUrl) {
      // A reload would post the form again.
      location.replace(document.referrer.startsWith(location.origin + '/') ? document.referrer : location.href);
    } else {
      location.reload();
    }
  }

  // The server holds the request until there is news. A hidden tab holds none, and catches up when it is shown.
  async function watch() {
    let request;
    document.addEventListener('visibilitychange', () => document.hidden && request?.abort());
    for (;;) {
      if (document.hidden) await next(document, 'visibilitychange');
      request = new AbortController();
      try {
        const response = await fetch(versionUrl, { cache: 'no-store', redirect: 'error', signal: request.signal });
        if (response.ok && (await response.text()) !== seen) return refresh();
        await sleep(response.ok ? 150 : 2000);
      } catch {
        // The application is restarting, or the tab was hidden.
        await sleep(500);
      }
    }
  }

  ifAllowed(restoreScroll);
  watch();
})();
