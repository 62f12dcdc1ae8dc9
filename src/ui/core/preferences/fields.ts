import { isRecord } from "../storage/shared-storage.ts";

export const THEMES = ["system", "light", "dark"] as const;
export const MOTIONS = ["system", "reduced"] as const;
export const UNITS = ["metric", "imperial"] as const;
export const TREE_VIEWS = ["outline", "full"] as const;
const VERBOSITIES = ["important", "standard", "everything", "selected"] as const;
const OUTPUTS = ["screenReader", "voice"] as const;
const CAPTION_SIZES = ["small", "medium", "large", "huge"] as const;
const CAPTION_COLOURS = ["whiteOnBlack", "yellowOnBlack", "blackOnWhite", "blackOnYellow"] as const;

export interface Preferences {
  readonly verbosity: (typeof VERBOSITIES)[number];
  /** The caption instances that are off. */
  readonly mutedInstances: readonly string[];
  readonly pauseForDescriptions: boolean;
  /** The screen reader's rate, for estimating when it has finished. */
  readonly wordsPerMinute: number;
  readonly output: (typeof OUTPUTS)[number];
  /** A `voiceURI` for each bare language. */
  readonly voices: Readonly<Record<string, string>>;
  readonly voiceRate: number;
  readonly theme: (typeof THEMES)[number];
  readonly highContrast: boolean;
  readonly isolateSelection: boolean;
  readonly captionSize: (typeof CAPTION_SIZES)[number];
  readonly captionColours: (typeof CAPTION_COLOURS)[number];
  readonly motion: (typeof MOTIONS)[number];
  readonly muted: boolean;
  /** Until the user chooses, those of their language and region. */
  readonly units: (typeof UNITS)[number];
  readonly treeView: (typeof TREE_VIEWS)[number];
  readonly spatialSound: boolean;
  /** Whether a scene with no authored cues gets generated ones. */
  readonly generatedCues: boolean;
  /** Null until the user chooses one. */
  readonly lang: string | null;
}

export const DEFAULT_PREFERENCES: Preferences = {
  verbosity: "standard",
  mutedInstances: [],
  pauseForDescriptions: false,
  wordsPerMinute: 180,
  output: "screenReader",
  voices: {},
  voiceRate: 1,
  theme: "system",
  highContrast: false,
  isolateSelection: false,
  captionSize: "medium",
  captionColours: "whiteOnBlack",
  motion: "system",
  muted: false,
  units: "metric",
  treeView: "full",
  spatialSound: false,
  generatedCues: true,
  lang: null,
};

type Check = (value: unknown) => boolean;

const isBoolean: Check = (value) => typeof value === "boolean";
const isString: Check = (value) => typeof value === "string";
const oneOf = (choices: readonly unknown[]) => (value: unknown) => choices.includes(value);
const between = (least: number, most: number) => (value: unknown) =>
  typeof value === "number" && value >= least && value <= most;

const CHECKS: Record<keyof Preferences, Check> = {
  verbosity: oneOf(VERBOSITIES),
  mutedInstances: (value) => Array.isArray(value) && value.every(isString),
  pauseForDescriptions: isBoolean,
  wordsPerMinute: between(30, 2000),
  output: oneOf(OUTPUTS),
  voices: (value) => isRecord(value) && Object.values(value).every(isString),
  // The range that Web Speech allows.
  voiceRate: between(0.1, 10),
  theme: oneOf(THEMES),
  highContrast: isBoolean,
  isolateSelection: isBoolean,
  captionSize: oneOf(CAPTION_SIZES),
  captionColours: oneOf(CAPTION_COLOURS),
  motion: oneOf(MOTIONS),
  muted: isBoolean,
  units: oneOf(UNITS),
  treeView: oneOf(TREE_VIEWS),
  spatialSound: isBoolean,
  generatedCues: isBoolean,
  lang: (value) => value === null || (typeof value === "string" && value.trim() !== ""),
};

/** Each field stands or falls alone, so one bad value doesn't cost the user the rest. */
export function validFields(record: Readonly<Record<string, unknown>>): Partial<Preferences> {
  return Object.fromEntries(
    Object.entries(CHECKS).flatMap(([name, isValid]) =>
      isValid(record[name]) ? [[name, record[name]]] : [],
    ),
  );
}

/** Feet and inches for American English. A bare "en" takes its region from the browser's language. */
export function usualUnits(lang: string, locale: string): Preferences["units"] {
  return /^en[-_]us\b/i.test(lang.toLowerCase() === "en" ? locale : lang) ? "imperial" : "metric";
}
