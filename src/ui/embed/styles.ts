import viewerCss from "../styles/viewer.css?inline";

/** Inherited properties cross a shadow boundary, so the frame resets them, save those that hide or disable. */
const FRAME_CSS = `
:host { display: block; }
:host([hidden]) { display: none; }
.embed-frame {
  all: initial;
  display: block;
  block-size: 100%;
  visibility: inherit;
  pointer-events: inherit;
}`;

/** A sheet serves only the document that made it. */
const sheets = new WeakMap<Document, CSSStyleSheet>();

/** Adopted sheets need nothing of the host's content security policy. */
export function adoptStyles(shadow: ShadowRoot): void {
  const page = shadow.ownerDocument;
  if (!page.defaultView) return;
  const sheet = sheets.get(page) ?? new page.defaultView.CSSStyleSheet();
  if (!sheets.has(page)) sheet.replaceSync(viewerCss + FRAME_CSS);
  sheets.set(page, sheet);
  if (shadow.adoptedStyleSheets[0] !== sheet) shadow.adoptedStyleSheets = [sheet];
}
