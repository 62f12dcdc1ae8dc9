import { InvalidArgumentError } from "commander";
import { languageTag } from "../../narration/index.ts";
import {
  DEFAULT_LIMITS,
  isLimitName,
  type Limits,
  type TimeCode,
  type VariantSelection,
} from "../../usd/index.ts";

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

const UNITS = ["", "k", "m", "g"];

export function addLimit(text: string, earlier: Partial<Limits> = {}): Partial<Limits> {
  const [, name = "", value = ""] = /^([^=]*)=?(.*)$/s.exec(text.replace(/\s/g, "")) ?? [];
  if (!isLimitName(name)) {
    const names = Object.keys(DEFAULT_LIMITS).join(", ");
    throw new InvalidArgumentError(`Write it as name=value, where the name is one of: ${names}.`);
  }
  const [, digits, unit = ""] =
    /^(\d+(?:\.\d+)?(?:e\d+)?)(?:([kmg])i?b)?$/i.exec(value.replace(/[,_](?=\d{3})/g, "")) ?? [];
  const isBytes = name === "fileSize" || name === "unpackedSize";
  const most = /^(none|infinity)$/i.test(value)
    ? Infinity
    : Math.floor(Number(digits) * 1024 ** UNITS.indexOf(unit.toLowerCase()));
  if (!(most >= 1) || (unit && !isBytes)) {
    throw new InvalidArgumentError(
      `Give ${isBytes ? "a size, such as 1500MiB" : "a number of 1 or more"}, or none.`,
    );
  }
  return { ...earlier, [name]: most };
}

export function addVariant(text: string, earlier: readonly VariantSelection[] = []): VariantSelection[] {
  const [, path, set, variant] =
    /^((?:\/[^/{}\s]+)+)\s*\{\s*([^={}\s]+)\s*=\s*([^={}\s]+)\s*\}$/.exec(text.trim()) ?? [];
  if (!path || !set || !variant) {
    throw new InvalidArgumentError("Write it as '/Prim{set=choice}', with one --variant for each set.");
  }
  return [...earlier, { path, set, variant }];
}
