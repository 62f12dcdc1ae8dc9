import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { Command, CommanderError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { type Diagnostic, UsdError } from "../usd/index.ts";
import { addAnnotateCommand } from "./commands/annotate.ts";
import { type AskOptions, printAnswer } from "./commands/ask.ts";
import { type CaptionsOptions, printCaptions } from "./commands/captions.ts";
import { type CheckOptions, printCheck } from "./commands/check.ts";
import { type DescribeOptions, printDescription } from "./commands/describe.ts";
import { type DumpOptions, printDump } from "./commands/dump.ts";
import { addPublishCommand } from "./commands/publish/publish.ts";
import { USUAL_PORT } from "./commands/view/server.ts";
import { type ViewOptions, view } from "./commands/view/view.ts";
import { addExamples } from "./examples.ts";
import { parsePort, parseTime } from "./input/arguments.ts";
import { followLinksOption, withSceneOptions, withStageOptions } from "./input/options.ts";
import type { Environment, Output } from "./terminal/environment.ts";
import { formatDiagnostic, oneLine, safeForTerminal } from "./terminal/printing.ts";

const SUCCESS = 0;
const ERRORS_FOUND = 1;
const BAD_INPUT = 2;

const unitsOption = () =>
  new Option("--units <UNITS>", "the units of generated words")
    .choices(["metric", "imperial"])
    .default("metric");

function createProgram(env: Environment, setStatus: (status: number) => void): Command {
  const program = new Command("stagevoice")
    .description("Explore a 3D scene without sight. With no command, serves the viewer.")
    .version(manifest.version, "-V, --version", "print the version")
    .exitOverride()
    .configureOutput({
      writeOut: (text) => env.stdout.write(text),
      writeErr: (text) => env.stderr.write(text),
      outputError: (text, write) => write(`stagevoice: ${safeForTerminal(oneLine(text))}\n`),
    })
    .enablePositionalOptions()
    .helpCommand(true)
    .hook("preSubcommand", (parent, command) => {
      if (parent.options.some((option) => parent.getOptionValueSource(option.attributeName()) === "cli")) {
        parent.error(`error: Put options after the command: stagevoice ${command.name()} FILE [options]`);
      }
    });

  withSceneOptions(program, "the page chooses")
    .argument("[FILE]", "a USD, glTF, OBJ, STL or PLY file (default: the sample)")
    .option("--port <N>", `the port to listen on (default: ${USUAL_PORT}, or any free one)`, parsePort)
    .option("--no-open", "print the URL without opening a browser")
    .addOption(followLinksOption())
    .action((file: string | undefined, options: ViewOptions) => view(file, options, env));

  withSceneOptions(program.command("describe"))
    .description("print the scene as a readable outline")
    .argument("<FILE>", "a USD, glTF, OBJ, STL or PLY file")
    .option("--json", "print JSON")
    .option("--time <CODE>", "describe the scene at this time code", parseTime)
    .option("--full", "give the overview in full, not in about 50 words")
    .addOption(unitsOption())
    .action((file: string, options: DescribeOptions) => printDescription(file, options, env));

  withSceneOptions(program.command("captions"))
    .description("print the scene's timed cues")
    .argument("<FILE>", "a USD, glTF, OBJ, STL or PLY file")
    .addOption(new Option("--format <FORMAT>", "what to print").choices(["vtt", "json"]).default("vtt"))
    .option("--generated", "where the scene has no cues, print ones generated from its motion")
    .addOption(unitsOption())
    .action((file: string, options: CaptionsOptions) => printCaptions(file, options, env));

  withSceneOptions(program.command("ask"))
    .description("answer a question about the scene")
    .argument("<FILE>", "a USD, glTF, OBJ, STL or PLY file")
    .argument("<QUESTION...>", "the question, in the language of --lang")
    .option("--json", "print JSON")
    .option("--time <CODE>", "answer for the scene at this time code", parseTime)
    .addOption(unitsOption())
    .action((file: string, words: string[], options: AskOptions) =>
      printAnswer(file, words.join(" "), options, env),
    );

  withStageOptions(program.command("dump"))
    .description("print the composed stage")
    .argument("<FILE>", "a USD, glTF, OBJ, STL or PLY file")
    .option("--json", "print JSON, with every array in full")
    .option("--time <CODE>", "give values at this time code (default: their default values)", parseTime)
    .action((file: string, options: DumpOptions) => printDump(file, options, env));

  withSceneOptions(program.command("check"))
    .description("audit the scene's accessibility, from its data; this certifies nothing")
    .argument("<FILE>", "a USD, glTF, OBJ, STL or PLY file")
    .option("--json", "print JSON")
    .action(async (file: string, options: CheckOptions) => {
      if (!(await printCheck(file, options, env))) setStatus(ERRORS_FOUND);
    });

  addAnnotateCommand(program, env);
  addPublishCommand(program, env);
  addExamples(program);
  return program;
}

/** The first word may be a command or a file, so a bare word that is neither is most likely a slip. */
function refuseUnknownCommand(program: Command, word: string | undefined, env: Environment): void {
  if (word === undefined || !/^\p{L}+$/u.test(word) || existsSync(resolve(env.workingFolder, word))) return;
  const commands = [...program.commands.map((command) => command.name()), "help"];
  if (commands.includes(word)) return;
  program.error(
    `error: '${word}' is neither a command nor a file. The commands are: ${commands.join(", ")}.`,
  );
}

export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof UsdError) return error.diagnostic;
  const cause = error instanceof Error ? error.message : String(error);
  return { code: "internal", severity: "error", message: `StageVoice failed unexpectedly: ${cause}` };
}

/** Erases the progress line before anything else is printed. */
function endingProgress(env: Environment): Environment {
  const after = (output: Output): Output => ({
    write(text) {
      env.progress?.end();
      return output.write(text);
    },
    once: (event, listener) => output.once(event, listener),
  });
  return { ...env, stdout: after(env.stdout), stderr: after(env.stderr) };
}

/** Runs a command line and gives its exit status. A server keeps running afterwards. */
export async function run(args: readonly string[], given: Environment): Promise<number> {
  const env = endingProgress(given);
  try {
    let status = SUCCESS;
    const program = createProgram(env, (outcome) => {
      status = outcome;
    });
    refuseUnknownCommand(program, args[0], env);
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    // Commander has already printed its message, or the help that was asked for.
    if (error instanceof CommanderError) return error.exitCode === 0 ? SUCCESS : BAD_INPUT;
    env.stderr.write(formatDiagnostic(diagnosticOf(error), env.workingFolder));
    return BAD_INPUT;
  } finally {
    env.progress?.end();
  }
}
