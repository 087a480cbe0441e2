// The colours follow the page's `color-scheme`, not the system's: a light page stays readable.
// The public variables are only read here, so that a page can set them on any ancestor.
const CSS = `
:where(password-field:not([hidden])) { display: block; }
.pf-summary, .pf-editor {
  --_accent: var(--passfield-accent, light-dark(#3548c8, #a5b4fc));
  --_background: var(--passfield-background, light-dark(#fff, #14171f));
  --_border: var(--passfield-border, light-dark(#7d8594, #7b8497));
  --_muted: var(--passfield-muted, light-dark(#565e6d, #aab2c2));
  --_success: var(--passfield-success, light-dark(#146c3a, #6fdc9c));
  --_error: var(--passfield-error, light-dark(#b3261e, #ffa69e));
  --_radius: var(--passfield-radius, 0.5em);
  --_gap: var(--passfield-gap, 1em);
  position: relative;
  color: var(--passfield-text, inherit);
}
.pf-label { display: block; margin: 0 0 0.375em; font-weight: 600; }
.pf-meter + .pf-label { margin-top: var(--_gap); }
.pf-row { display: flex; align-items: center; gap: 0.5em; }
.pf-summary .pf-row { justify-content: space-between; }

.pf-input, .pf-button {
  box-sizing: border-box;
  min-height: 2.75em;
  margin: 0;
  border: 1px solid var(--_border);
  border-radius: var(--_radius);
  color: inherit;
  font: inherit;
}
.pf-input { flex: 1; width: 100%; min-width: 0; padding: 0 0.75em; background: var(--_background); }
.pf-input[aria-invalid='true'] { border-color: var(--_error); }
.pf-input::-ms-reveal { display: none; }
.pf-button {
  flex: none;
  min-width: 4.75em;
  padding: 0 1em;
  background: transparent;
  font-weight: 600;
  cursor: pointer;
}
.pf-button:enabled:hover { background: color-mix(in srgb, currentColor 8%, transparent); }
.pf-button[hidden] { display: none; }
.pf-cancel { margin-top: var(--_gap); }
.pf-input:focus-visible, .pf-button:focus-visible {
  outline: 2px solid var(--_accent);
  outline-offset: 1px;
}
.pf-input:disabled, .pf-button:disabled { opacity: 0.55; cursor: not-allowed; }

.pf-status:not(:empty) {
  padding: 0.2em 0.8em;
  border: 1px solid color-mix(in srgb, currentColor 35%, transparent);
  border-radius: 1em;
  background: color-mix(in srgb, currentColor 8%, transparent);
  color: var(--_muted);
  font-size: 0.875em;
  font-weight: 600;
}
.pf-status.pf-set { color: var(--_success); }

.pf-meter:not([hidden]) { display: flex; align-items: center; gap: 0.25em; margin-top: 0.375em; }
.pf-meter { color: var(--_error); }
.pf-enough { color: var(--_success); }
.pf-bar { flex: 1; border-top: 0.375em solid color-mix(in srgb, var(--_border) 35%, transparent); border-radius: 1em; }
.pf-lit { border-color: currentColor; }
.pf-meter-word { min-width: 5.7em; min-height: 1.5em; font-size: 0.875em; line-height: 1.5; text-align: end; }
@media (forced-colors: active) { .pf-bar:not(.pf-lit) { border-top-width: 1px; } }
.pf-advice:not(:empty) {
  margin-top: 0.75em;
  padding-inline-start: 0.75em;
  border-inline-start: 3px solid var(--_accent);
}

.pf-violations:not(:empty) {
  margin-top: var(--_gap);
  padding: 0.625em 0.875em;
  border: 1px solid color-mix(in srgb, currentColor 45%, transparent);
  border-radius: var(--_radius);
  background: color-mix(in srgb, currentColor 7%, transparent);
  color: var(--_error);
}
.pf-violations p, .pf-advice p, .pf-unavailable { margin: 0; }
.pf-violations p + p, .pf-advice p + p { margin-top: 0.25em; }
.pf-violations, .pf-checklist, .pf-advice, .pf-unavailable { font-size: 0.875em; overflow-wrap: anywhere; }
.pf-checklist { display: grid; gap: 0.25em; margin: var(--_gap) 0 0; padding: 0; list-style: none; }
.pf-check { display: flex; gap: 0.5em; margin: 0; color: var(--_muted); line-height: 1.5; }
.pf-met { color: var(--_success); }
.pf-failed { color: var(--_error); }
.pf-unavailable:not(:empty) { margin-top: 0.5em; color: var(--_muted); }
.pf-icon {
  flex: none;
  width: 1.15em;
  height: 1.5em;
  fill: none;
  stroke: currentColor;
  stroke-width: 1.5;
  stroke-linecap: round;
  stroke-linejoin: round;
}
.pf-spoken {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
  white-space: nowrap;
}
`;

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** A constructed sheet, since a strict Content-Security-Policy blocks a `<style>` element. */
export function adoptStyles(node: Node): void {
  const root = node as Document | ShadowRoot;
  const owner = root.ownerDocument ?? (root as Document);
  // The DOM stand-ins of test runners have no such sheets.
  if (!root.adoptedStyleSheets || !owner.defaultView) return;
  let sheet = sheets.get(owner);
  if (!sheet) {
    // A sheet can only be adopted in the document whose window made it.
    sheets.set(owner, (sheet = new owner.defaultView.CSSStyleSheet()));
    sheet.replaceSync(CSS);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}
