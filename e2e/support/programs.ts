import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

/** Nothing of the user's own session is passed on: not its display, its buses, its settings or its language. */
const privateEnvironment = (folder) => ({
  PATH: process.env.PATH,
  HOME: folder,
  TMPDIR: folder,
  XDG_RUNTIME_DIR: folder,
  LANG: "C.UTF-8",
  GSETTINGS_BACKEND: "memory",
  ACCESSIBILITY_ENABLED: "1",
});

/** Programs that run in the background, each with a two-way channel on descriptor 3. */
class Programs {
  #running = [];

  /** `env` is read at each start, so one program's address can be passed on to the next. */
  constructor(env) {
    this.env = env;
  }

  start(command, ...args) {
    // Each leads a process group, which takes in its children, and the kernel ends it if the tests are killed.
    const child = spawn("setpriv", ["--pdeathsig", "TERM", command, ...args], {
      env: this.env,
      detached: true,
      stdio: ["ignore", "ignore", "pipe", "pipe"],
    });
    let complaints = "";
    child.stderr.on("data", (text) => {
      complaints += text;
    });
    const channel = child.stdio[3];
    const ended = once(child, "exit");
    const failed = ended.then(([code, signal]) => {
      throw new Error(`${command} ended (${signal ?? code}).\n${complaints}`);
    });
    failed.catch(() => {});
    channel.on("error", () => {});
    const lines = createInterface(channel).on("error", () => {});
    const program = {
      channel,
      lines,
      /** The promise's result, or an error that quotes the program if it ends first. */
      whileAlive: (promise) => Promise.race([failed, promise]),
      nextLine: async () => (await program.whileAlive(once(lines, "line")))[0],
      stop: async () => {
        this.#running = this.#running.filter((other) => other !== program);
        try {
          // Only the X server has files of its own to remove, so only it is asked politely.
          process.kill(-child.pid, command === "Xvfb" ? "SIGTERM" : "SIGKILL");
        } catch (error) {
          if (error.code !== "ESRCH") throw error;
        }
        await ended;
      },
    };
    this.#running.push(program);
    return program;
  }

  /** Last in, first out. */
  async stop() {
    for (const program of this.#running.toReversed()) await program.stop();
  }
}

/** Lends `use` a way to start programs in a home folder of their own, and removes both afterwards. */
export async function withPrograms(use) {
  const folder = mkdtempSync(join(tmpdir(), "stagevoice-"));
  const programs = new Programs(privateEnvironment(folder));
  try {
    await use(programs);
  } finally {
    await programs.stop();
    // A browser's children may still be writing as they end.
    rmSync(folder, { recursive: true, maxRetries: 5 });
  }
}
