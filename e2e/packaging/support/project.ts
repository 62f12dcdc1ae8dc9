import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const CHECKOUT = fileURLToPath(new URL("../../..", import.meta.url));

/** A user's shell has neither the checkout's programs nor the variables that `npm run` describes it in. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config)/.test(name))),
  PATH: process.env.PATH.replace(/[^:;]*node_modules[\\/]\.bin[:;]/g, ""),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  FORCE_COLOR: undefined,
  NO_COLOR: "1",
};

/** Gives a program's standard output, or fails with all that it printed. */
export async function run(cwd, program, ...args) {
  const { stdout } = await promisify(execFile)(program, args, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

/** Someone else's project, which has installed the package. */
export function openProject(folder) {
  const bin = (name) => join(folder, "node_modules/.bin", name);
  const servers = [];
  return {
    path: (...parts) => join(folder, ...parts),
    run: (name, ...args) => run(folder, bin(name), ...args),
    node: (code) => run(folder, process.execPath, "--input-type=module", "--eval", code),

    async write(files) {
      for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
    },

    /** The sample, under the name that the docs use. */
    async addScene(place) {
      await cp(join(CHECKOUT, "public/sample"), join(folder, place), { recursive: true });
      await cp(join(folder, place, "lighthouse.usda"), join(folder, place, "scene.usda"));
    },

    /** Starts a server, and gives the URL that it prints. */
    async serve(name, ...args) {
      const server = spawn(bin(name), args, { cwd: folder, env, stdio: ["pipe", "pipe", "inherit"] });
      servers.push({ server, ended: once(server, "exit") });
      for await (const line of createInterface(server.stdout)) {
        const url = /http:\/\/\S+/.exec(line)?.[0];
        if (url) return url;
      }
      throw new Error(`${name} ended without printing a URL.`);
    },

    async stopServers() {
      for (const { server } of servers) server.kill();
      await Promise.all(servers.map(({ ended }) => ended));
    },
  };
}

/** The first sample in a language in the page on embedding. */
export async function sampleIn(language) {
  const page = await readFile(join(CHECKOUT, "docs/embedding.md"), "utf8");
  const sample = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "ms").exec(page)?.[1];
  if (!sample) throw new Error(`docs/embedding.md has no ${language} sample.`);
  return sample;
}
