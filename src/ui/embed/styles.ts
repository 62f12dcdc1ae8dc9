import viewerCss from "../styles/viewer.css?inline";

/** Inherited properties cross a shadow boundary, so the frame resets them, save those that hide or disable. */
const FRAME_CSS = `
:host { display: block; }
:host([hidden]) { display: none; }
.embed-frame {
  all: initial;
  display: block;
  block-size: 100%;
  direction: ltr;
  isolation: isolate;
  visibility: inherit;
  pointer-events: inherit;
}`;

/** A sheet serves only the document that made it. */
const sheets = new WeakMap<Document, CSSStyleSheet>();

/** Many pages set `rem` to 10 pixels or so. Ours stands for the text size that the user chose in the browser. */
const withoutRem = (css: string, pixels: number) =>
  css.replace(/(?<![\w.])(\d*\.?\d+)rem\b/g, (_, length: string) => `${Number(length) * pixels}px`);

/** Adopted sheets need nothing of the host's content security policy. */
export function adoptStyles(shadow: ShadowRoot, frame: HTMLElement): void {
  const page = frame.ownerDocument;
  if (!page.defaultView) return;
  const known = sheets.get(page);
  const sheet = known ?? new page.defaultView.CSSStyleSheet();
  if (shadow.adoptedStyleSheets[0] !== sheet) shadow.adoptedStyleSheets = [sheet];
  if (known) return;
  sheet.replaceSync(FRAME_CSS);
  const pixels = Number.parseFloat(getComputedStyle(frame).fontSize) || 16;
  sheet.replaceSync(withoutRem(viewerCss, pixels) + FRAME_CSS);
  sheets.set(page, sheet);
}
