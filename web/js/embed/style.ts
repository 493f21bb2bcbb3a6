// Constructed sheets, which a content security policy that forbids inline styles still allows.
export const sheet = new CSSStyleSheet();
sheet.replaceSync(`
:host { display: block; position: relative; height: var(--height, 400px); break-inside: avoid; }
:host([hidden]) { display: none; }
iframe, img, button { position: absolute; inset: 0; box-sizing: border-box; width: 100%; height: 100%; border: 0; }
img { object-fit: scale-down; }
button { padding: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
aside { position: absolute; inset: 0 0 0 57%; display: flex; flex-wrap: wrap; place-content: safe center start; align-items: start;
  gap: 4px 14px; overflow: hidden; font: 12px / 1.3 system-ui, sans-serif; }
aside:empty { display: none; }
aside p { width: 100%; margin: 0; }
td { padding: 0 6px 0 0; white-space: nowrap; }
tr:first-child { font-weight: bold; }
.beside { width: 55%; }
iframe:not(.live), .live ~ *, .print, img:not([src]) { visibility: hidden; }
@media print {
  iframe, .screen { display: none; }
  .print[src], .live ~ aside { visibility: visible; }
}`);

export const referenceSheet = new CSSStyleSheet();
referenceSheet.replaceSync(`
:host { border-radius: 3px; text-decoration: underline dotted #9b55d6 2px; text-underline-offset: 0.2em; cursor: pointer; }
:host(:hover), :host(:focus) { background: #9b55d633; }
@media print { :host { text-decoration: none; } }`);
