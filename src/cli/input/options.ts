import { type Command, Option } from "commander";
import { addLimit, addVariant, parseLanguage } from "./arguments.ts";
import { DEFAULT_LANGUAGE } from "./open-scene.ts";

export function withStageOptions(command: Command): Command {
  return command
    .option("--variant <CHOICE>", "select a variant, as '/Prim{set=choice}'; may be repeated", addVariant)
    .option("--limit <NAME=VALUE>", "change a limit, as prims=5000000; may be repeated", addLimit);
}

export const followLinksOption = () =>
  new Option("--follow-links", "follow symbolic links that lead out of the scene's folder");

export function withSceneOptions(command: Command, defaultLanguage = DEFAULT_LANGUAGE): Command {
  return withStageOptions(command).option(
    "--lang <TAG>",
    `the language to use, such as fr-CA (default: ${defaultLanguage})`,
    parseLanguage,
  );
}
