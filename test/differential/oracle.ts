import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

/** Keeps one Python running, and asks it one question at a time. PYTHON names the one that has usd-core. */
export function startOracle(script) {
  const start = () => {
    const python = spawn(process.env.PYTHON ?? "python3", [fileURLToPath(new URL(script, import.meta.url))], {
      env: { ...process.env, PXR_WORK_THREAD_LIMIT: "1" },
    });
    const answers = createInterface(python.stdout)[Symbol.asyncIterator]();
    const running = { python, answers, ended: once(python, "close"), lastWords: "" };
    // usd-core warns about every composition error, so its output matters only if it stops.
    python.stderr.on("data", (chunk) => {
      running.lastWords = (running.lastWords + chunk).slice(-2000);
    });
    return running;
  };
  let running = start();
  return {
    async ask(request) {
      const stopped = running;
      const { python, answers, ended } = running;
      python.stdin.write(`${JSON.stringify(request)}\n`);
      const { value, done } = await answers.next();
      if (!done) return JSON.parse(value);
      const [, signal] = await ended;
      running = start();
      if (signal === "SIGPROF") return { endless: true };
      throw new Error(`On ${request.file}, usd-core stopped:\n${stopped.lastWords}`);
    },
    stop: () => running.python.stdin.end(),
  };
}
