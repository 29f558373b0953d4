// Shows the warnings of this page's templates in a corner. The server puts them in the script's tag, as a query string.
(() => {
  // htmx and Turbo run the script again for each page that they swap in.
  document.querySelector('pbars-warnings')?.remove();
  const warnings = new URLSearchParams(document.currentScript.dataset.warnings);
  const places = warnings.getAll('place');
  if (places.length === 0) return;

  // A shadow root keeps the page's rules out, and an important rule inside it beats the page's on the host.
  // A content security policy forbids a style element, but not a sheet that a script constructs.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`
    :host { all: initial !important; display: contents !important; }
    :host::before, :host::after { content: none !important; }
    aside {
      --card: #fff; --edge: #e6e1d9; --text: #26221d; --soft: #6f675c; --chip: #f5f2ec; --warn: #8a5a00; --warn-back: #fff4d6;
      position: fixed; inset: auto 16px 16px auto; z-index: 2147483647; box-sizing: border-box; direction: ltr;
      width: min(460px, 100vw - 32px); max-height: 45vh; margin: 0; padding: 0; overflow: auto;
      border: 1px solid var(--edge); border-radius: 10px; box-shadow: 0 6px 24px #0003;
      background: var(--card); color: var(--text); font: 13px/1.5 system-ui, sans-serif;
    }
    @media (prefers-color-scheme: dark) {
      aside { --card: #201f26; --edge: #35333e; --text: #ebe8f0; --soft: #a09bad; --chip: #2e2c37; --warn: #ffd074; --warn-back: #3a2f17; }
    }
    @media print { aside { display: none; } }
    header {
      position: sticky; top: 0; display: flex; align-items: center; justify-content: space-between; padding: 4px 6px 4px 14px;
      background: var(--warn-back); color: var(--warn); font-weight: 600;
    }
    button { width: 28px; height: 28px; padding: 0; border: 0; background: none; color: inherit; font: 20px/1 system-ui, sans-serif; cursor: pointer; }
    section { padding: 10px 14px; border-top: 1px solid var(--edge); overflow-wrap: anywhere; }
    b, small, pre { font: 12px/1.4 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
    b { font-weight: 700; user-select: all; }
    small { margin-left: 10px; color: var(--soft); }
    p { margin: 4px 0 8px; }
    pre { margin: 0; padding: 6px 0; border-radius: 6px; background: var(--chip); overflow-x: auto; }
  `);

  // A string that is appended becomes text, never markup.
  function element(name, ...children) {
    const made = document.createElement(name);
    made.append(...children);
    return made;
  }

  const [codes, descriptions, excerpts] = ['code', 'description', 'excerpt'].map((key) => warnings.getAll(key));
  const count = Number(warnings.get('count'));
  const title = `PBars · ${count} ${count === 1 ? 'warning' : 'warnings'}`;
  const dismiss = element('button', '×');
  const panel = element(
    'aside',
    element('header', count > places.length ? `${title}, the first ${places.length} shown` : title, dismiss),
    ...places.map((place, i) =>
      element('section', element('b', place), element('small', codes[i]), element('p', descriptions[i]), element('pre', excerpts[i]))),
  );
  const host = element('pbars-warnings');
  const shadow = host.attachShadow({ mode: 'open' });
  shadow.adoptedStyleSheets = [sheet];
  shadow.append(panel);
  panel.setAttribute('aria-label', 'Template warnings');
  dismiss.setAttribute('aria-label', 'Dismiss');
  dismiss.addEventListener('click', () => host.remove());

  // Outside the body, so that the page's own selectors and swaps meet nothing new.
  document.documentElement.append(host);
  // A popover lies above all else, and no transform on the page moves it.
  panel.popover = 'manual';
  panel.showPopover?.();
})();
