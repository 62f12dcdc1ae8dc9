/**
 * A host's `html { font-size: 62.5% }` shrinks `rem`, even in a shadow root, so sizes are multiples of
 * `--sv-rem`. As a registered length, it keeps the size of the viewer's own text all the way down.
 * A shadow root's style sheets can't register it: browsers ignore `@property` there.
 */
export function registerTextUnit(): void {
  try {
    CSS.registerProperty({ name: "--sv-rem", syntax: "<length>", inherits: true, initialValue: "16px" });
  } catch {
    // Another viewer has done it.
  }
}
