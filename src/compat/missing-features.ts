/** The newest features that the viewer can't do without. Each release before `OLDEST_BROWSERS` lacks at least one. */
const REQUIRED: Record<string, () => unknown> = {
  // Firefox 115
  "Array.prototype.toSorted": () => Array.prototype.toSorted,
  // Chrome 111
  "color-mix()": () => CSS.supports("color", "color-mix(in srgb, red, red)"),
  // Safari 16.4
  // biome-ignore lint/complexity/useRegexLiterals: a literal would be a syntax error where it matters.
  "lookbehind in regular expressions": () => new RegExp("(?<=a)b"),
  "constructed style sheets": () => new CSSStyleSheet(),
  // Any release may have these turned off or left out.
  Worker: () => Worker,
  "Intl.ListFormat": () => Intl.ListFormat,
};

/** Browsers of any age run this, so it calls nothing newer than ES5. */
export function missingFeatures(): string[] {
  return Object.keys(REQUIRED).filter((name) => {
    try {
      return !REQUIRED[name]?.();
    } catch {
      return true;
    }
  });
}
