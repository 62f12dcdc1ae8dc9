import type { Command } from "commander";
import { addVariant, parseLanguage } from "./arguments.ts";
import { DEFAULT_LANGUAGE } from "./open-scene.ts";

export function withVariants(command: Command): Command {
  return command.option(
    "--variant <CHOICE>",
    "select a variant, as '/Prim{set=choice}'; may be repeated",
    addVariant,
  );
}

export function withSceneOptions(command: Command, defaultLanguage = DEFAULT_LANGUAGE): Command {
  return withVariants(command).option(
    "--lang <TAG>",
    `the language to use, such as fr-CA (default: ${defaultLanguage})`,
    parseLanguage,
  );
}
