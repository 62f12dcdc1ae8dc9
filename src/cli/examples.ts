import type { Command } from "commander";

/** By command: what each example does, and its arguments. */
const EXAMPLES: Readonly<Record<string, readonly (readonly [purpose: string, line: string])[]>> = {
  stagevoice: [
    ["Explore a scene in your browser", "kitchen.usda"],
    ["Read it in the terminal", "describe kitchen.usda"],
    ["Make a website of it", "publish kitchen.usda -o site"],
    ["Learn more about a command", "help publish"],
  ],
  describe: [
    ["Read the outline in French", "describe kitchen.usda --lang fr"],
    ["Get the scene at time code 48 as data", "describe kitchen.usda --time 48 --json"],
  ],
  ask: [
    ["Ask what is somewhere", "ask kitchen.usda 'What is on the table?'"],
    ["Ask in French, and get the objects' paths", "ask kitchen.usda 'Combien de chaises ?' --lang fr --json"],
  ],
  captions: [
    ["Save the cues as WebVTT", "captions kitchen.usda > kitchen.vtt"],
    ["Describe motion that no one has described", "captions kitchen.usda --generated --format json"],
  ],
  dump: [
    ["See the values at time code 12", "dump kitchen.usda --time 12"],
    ["See what a variant composes", "dump kitchen.usda --variant '/Kitchen/Kettle{finish=copper}'"],
  ],
  check: [
    ["Audit a scene; the exit status is 1 if it has errors", "check kitchen.usda"],
    ["Get every finding as data", "check kitchen.usda --json"],
  ],
  annotate: [
    [
      "Add captions in a new layer",
      "annotate kitchen.usda --vtt kettle.vtt --prim /Kitchen/Kettle -o captioned.usda",
    ],
  ],
  publish: [
    ["Write a site, or bring it up to date", "publish kitchen.usda -o site"],
    [
      "Open in French, on a variant",
      "publish kitchen.usda -o site --lang fr --variant '/Kitchen/Kettle{finish=copper}'",
    ],
  ],
};

export function addExamples(program: Command): void {
  for (const command of [program, ...program.commands]) {
    const examples = (EXAMPLES[command.name()] ?? []).map(
      ([purpose, line]) => `  ${purpose}:\n    stagevoice ${line}`,
    );
    command.addHelpText("after", ["\nExamples:", ...examples].join("\n"));
  }
}
