#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import { diagnosticOf, run } from "./run.ts";
import { uninterrupted } from "./terminal/interrupts.ts";
import { formatDiagnostic } from "./terminal/printing.ts";
import { terminalProgress } from "./terminal/progress.ts";

function onOutputError(error: NodeJS.ErrnoException): void {
  // A reader such as `head` may close the pipe early, which is no failure.
  if (error.code === "EPIPE") process.exit();
  console.error(`stagevoice: error: The output could not be written: ${error.message}`);
  process.exit(2);
}

// Rejections come here too. Node would print a stack trace, and the message as it is.
process.on("uncaughtException", (error) => {
  process.stderr.write(formatDiagnostic(diagnosticOf(error), process.cwd()));
  process.exit(2);
});
process.stdout.on("error", onOutputError);
process.stderr.on("error", () => {
  // There is nowhere left to report it, and standard output may still have a reader.
});

// Not `process.exit`, which would cut off output that a pipe has yet to take.
process.exitCode = await run(process.argv.slice(2), {
  stdout: process.stdout,
  stderr: process.stderr,
  workingFolder: process.cwd(),
  viewerFolder: fileURLToPath(new URL(/* @vite-ignore */ "../viewer", import.meta.url)),
  progress: terminalProgress(process.stderr),
  uninterrupted,
  async openBrowser(url) {
    const { default: open } = await import("open");
    await open(url);
  },
});
