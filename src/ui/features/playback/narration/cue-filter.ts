import type { CueFilter } from "../../../../speech/index.ts";
import type { Path } from "../../../../usd/index.ts";
import type { Preferences } from "../../../core/preferences/fields.ts";

const VERBOSITIES: Record<Preferences["verbosity"], (selected: Path | null) => CueFilter> = {
  important: () => (cue) => cue.priority === "high",
  standard: () => (cue) => cue.priority !== "low",
  everything: () => () => true,
  selected: (selected) => (cue) => selected !== null && `${cue.path}/`.startsWith(`${selected}/`),
};

export function isTurnedOn({ mutedInstances }: Preferences): CueFilter {
  return ({ kind, instance }) => kind !== "caption" || !mutedInstances.includes(instance);
}

/** Which cues the user wants to hear unasked. */
export function cueFilter(preferences: Preferences, selected: Path | null): CueFilter {
  const isOn = isTurnedOn(preferences);
  const isWanted = VERBOSITIES[preferences.verbosity](selected);
  return (cue) => isOn(cue) && isWanted(cue);
}
