// npm runs this before it packs the package or installs it from git, which need a build. It also runs it
// after installing the checkout's own dependencies, which doesn't.
import { existsSync, realpathSync } from "node:fs";
import { sep } from "node:path";

const { INIT_CWD = ".", npm_command, _PACOTE_NO_PREPARE_: isGitClone } = process.env;

const hasTools = existsSync("node_modules/vite");
const isRunFromCheckout = (realpathSync(INIT_CWD) + sep).startsWith(realpathSync(".") + sep);
// A plain `npm install` builds, if it has the tools: that is how other package managers prepare a clone.
// npm prepares its own clone a second time, as it packs it.
const isOnlyInstalling = npm_command === "ci" || (npm_command === "install" && (isGitClone || !hasTools));

if (!(isRunFromCheckout && isOnlyInstalling)) {
  if (!hasTools) await import("./install-missing.js");
  if (!process.exitCode) await import("./build.js");
}
