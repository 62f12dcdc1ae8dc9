import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { add, type Interface, RELEASE, readJson } from "./interface.ts";

/** The built command of the package in that folder, run beside the release's scene. */
export function builtCommand(project: string) {
  const bin = join(project, readJson(project, "package.json").bin.stagevoice);
  return (...args: string[]) =>
    promisify(execFile)(process.execPath, [bin, ...args], { cwd: join(RELEASE, "scene") }).then(
      (output) => ({ ...output, status: 0 }),
      ({ stdout, stderr, code }) => ({ stdout, stderr, status: code }),
    );
}

/** Each flag in a command's help, with whether it takes a value, and its choices. */
export function flagsIn(help: string): Interface {
  const found: Interface = {};
  const options = help.matchAll(/^ {2}((?:-\w, )?--[\w-]+)( <)?(.*(?:\n {3,}.*)*)/gm);
  for (const [, spellings, value, description] of options) {
    const choices = /\(choices:((?:\s+"\w+",?)+)/.exec(description)?.[1].match(/"\w+"/g) ?? [];
    for (const flag of spellings.split(", ")) add(found, flag, value ? "value" : "switch", ...choices);
  }
  return found;
}

/** The path of each field in some JSON, with the types of its values. */
export function fieldsIn(value: unknown, name = "", found: Interface = {}): Interface {
  if (Array.isArray(value)) for (const item of value) fieldsIn(item, `${name}[]`, found);
  else if (value === null) add(found, name, "null");
  else if (typeof value !== "object") add(found, name, typeof value);
  else for (const [key, field] of Object.entries(value)) fieldsIn(field, `${name}.${key}`, found);
  return found;
}
