import type { Diagnostic } from "../usd/index.ts";
import type { Environment } from "./environment.ts";
import { shownPath } from "./file-reader.ts";

/** A file's text must not move the cursor or retitle the window, so its control characters are replaced. */
export function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, (space) => (/^[\u00a0\u202f\u3000]$/.test(space) ? space : " ")).trim();
}

/** `kitchen.usda:14: warning: message`, which editors can follow to the line. */
export function formatDiagnostic(
  { layer, line, severity, message }: Diagnostic,
  workingFolder: string,
  fallbackLayer = "stagevoice",
): string {
  const file = shownPath(layer ?? fallbackLayer, workingFolder);
  const place = line === undefined ? file : `${file}:${line}`;
  return `${harmless(oneLine(`${place}: ${severity}: ${message}`))}\n`;
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], root: string, env: Environment): void {
  for (const diagnostic of diagnostics)
    env.stderr.write(formatDiagnostic(diagnostic, env.workingFolder, root));
}

export function printJson(data: { readonly diagnostics: readonly Diagnostic[] }, env: Environment): void {
  const diagnostics = data.diagnostics.map((diagnostic) => ({
    ...diagnostic,
    layer: diagnostic.layer && shownPath(diagnostic.layer, env.workingFolder),
  }));
  // JSON escapes the other control characters itself.
  const json = JSON.stringify({ ...data, diagnostics }, null, 2).replace(
    /[\u007f-\u009f]/g,
    (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
  );
  env.stdout.write(`${json}\n`);
}
