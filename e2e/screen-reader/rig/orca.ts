import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** All else is as Orca comes. Reading a new page aloud would race with the page's own words. */
const SETTINGS = {
  speechServerFactory: "written_speech",
  enableKeyEcho: false,
  enableBraille: false,
  enableSound: false,
  sayAllOnLoad: false,
  pageSummaryOnLoad: false,
};

/** Starts Orca with written_speech.py in place of a synthesizer. */
export async function startOrca(programs) {
  const folder = join(programs.env.HOME, "orca");
  mkdirSync(folder);
  copyFileSync(new URL("written_speech.py", import.meta.url), join(folder, "written_speech.py"));
  const profile = { ...SETTINGS, profile: ["Default", "default"] };
  const settings = { general: SETTINGS, profiles: { default: profile }, pronunciations: {}, keybindings: {} };
  writeFileSync(join(folder, "user-settings.conf"), JSON.stringify(settings));

  const orca = programs.start("orca", "--user-prefs", folder);
  const log = [];
  const waitingForIdle = [];
  orca.lines.on("line", (line) => {
    const message = JSON.parse(line);
    if (message.idle) waitingForIdle.shift()();
    else log.push({ ...message, at: performance.now() });
  });

  /** Resolves when Orca has dealt with every event that has reached it. */
  function idle() {
    orca.channel.write("\n");
    return orca.whileAlive(new Promise((resolve) => waitingForIdle.push(resolve)));
  }

  await orca.nextLine();
  await idle();
  return { log, idle };
}
