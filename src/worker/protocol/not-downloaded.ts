import type { Diagnostic } from "../../usd/index.ts";

/** A failed `import()` is a plain `TypeError`, which Chromium and Firefox word one way and Safari another. */
const FAILED_IMPORT = /dynamically imported module|importing a module script failed/i;

/** The problem to report if the error is that of code which could not be downloaded. */
export function notDownloaded(error: unknown): Diagnostic | undefined {
  if (!(error instanceof Error) || !FAILED_IMPORT.test(error.message)) return undefined;
  const message = "Part of the viewer could not be downloaded. Check your connection and reload the page.";
  return { code: "code-not-downloaded", severity: "error", message };
}
