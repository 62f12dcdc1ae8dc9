import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";

/** Programs that run in the background, each with a two-way channel on descriptor 3. */
export class Programs {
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
      pid: child.pid,
      ended,
      channel,
      lines,
      /** The promise's result, or an error that quotes the program if it ends first. */
      whileAlive: (promise) => Promise.race([failed, promise]),
      nextLine: async () => (await program.whileAlive(once(lines, "line")))[0],
    };
    this.#running.push({ ...program, signal: command === "Xvfb" ? "SIGTERM" : "SIGKILL" });
    return program;
  }

  /** Last in, first out. Only the X server has files of its own to remove, so only it is asked politely. */
  async stop() {
    for (const { pid, ended, signal } of this.#running.splice(0).reverse()) {
      try {
        process.kill(-pid, signal);
      } catch (error) {
        if (error.code !== "ESRCH") throw error;
      }
      await ended;
    }
  }
}
