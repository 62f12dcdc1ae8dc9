import { InvalidArgumentError } from "commander";
import { languageTag } from "../narration/index.ts";
import type { TimeCode, VariantSelection } from "../usd/index.ts";

export function parseTime(text: string): TimeCode {
  const time = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
  if (!Number.isFinite(time)) throw new InvalidArgumentError("Give a time code, such as 48 or 12.5.");
  return time;
}

export function parseLanguage(text: string): string {
  const tag = languageTag(text);
  if (!tag) throw new InvalidArgumentError("Give a language tag, such as en or fr-CA.");
  return tag;
}

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) {
    throw new InvalidArgumentError("Give a number from 1 to 65535, or 0 for any free port.");
  }
  return Number(text);
}

export function addVariant(text: string, earlier: readonly VariantSelection[] = []): VariantSelection[] {
  const [, path, set, variant] =
    /^((?:\/[^/{}\s]+)+)\s*\{\s*([^={}\s]+)\s*=\s*([^={}\s]+)\s*\}$/.exec(text.trim()) ?? [];
  if (!path || !set || !variant) {
    throw new InvalidArgumentError("Write it as '/Prim{set=choice}', with one --variant for each set.");
  }
  return [...earlier, { path, set, variant }];
}
