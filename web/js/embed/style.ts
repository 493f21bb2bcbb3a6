// A constructed sheet, which a content security policy that forbids inline styles still allows.
export const sheet = new CSSStyleSheet();
sheet.replaceSync(`
:host { display: block; position: relative; height: var(--height, 400px); break-inside: avoid; }
:host([hidden]) { display: none; }
iframe, img, button { position: absolute; inset: 0; box-sizing: border-box; width: 100%; height: 100%; border: 0; }
img { object-fit: scale-down; }
button { padding: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
iframe:not(.live), .live ~ *, .print, img:not([src]) { visibility: hidden; }
@media print {
  iframe, .screen { display: none; }
  .print[src] { visibility: visible; }
}`);
