import { blackbodyColor } from "../../../scene/render-setup/blackbody.ts";
import { lightInput } from "../../../scene/render-setup/light.ts";
import {
  type Attribute,
  asBoolean,
  asNumber,
  asNumbers,
  type Prim,
  type TimeCode,
} from "../../../usd/index.ts";
import type { Rgb } from "./changes.ts";
import { type Change, MAX_CHANGES } from "./changes.ts";

export type Cause = "light" | "emission" | "colour" | "opacity" | "visibility";

/** A part of a prim's appearance that may change with time. */
export interface Signal {
  readonly cause: Cause;
  /** The animated attributes that it follows. */
  readonly drivers: readonly Attribute[];
  at(time: TimeCode): Rgb;
}

export const rgb = (channel: (i: 0 | 1 | 2) => number): Rgb => [channel(0), channel(1), channel(2)];
export const varying = (attributes: readonly (Attribute | undefined)[]) =>
  attributes.flatMap((attribute) => (attribute?.mightVary ? attribute : []));

export const isShown = (switches: readonly Attribute[], time: TimeCode) =>
  switches.every((visibility) => visibility.get(time) !== "invisible");

export function visibilitySignal(switches: readonly Attribute[]): Signal {
  return {
    cause: "visibility",
    drivers: switches,
    at: (time) => (isShown(switches, time) ? [1, 1, 1] : [0, 0, 0]),
  };
}

const LIGHT_INPUTS = ["intensity", "exposure", "color", "colorTemperature", "enableColorTemperature"];

export function lightSignal(light: Prim, switches: readonly Attribute[]): Signal {
  const inputs = varying(
    light.animatedAttributes.filter(({ name }) => LIGHT_INPUTS.includes(name.replace("inputs:", ""))),
  );
  if (inputs.length + switches.length === 0) return visibilitySignal([]);
  // Looking an attribute up costs as much as reading all its samples, so it is done once.
  const animated = new Map(inputs.map((input) => [input.name, input]));
  const readers = new Map(
    LIGHT_INPUTS.map((name) => {
      const isCurrent = light.attribute(`inputs:${name}`)?.hasAuthoredValue;
      const attribute = animated.get(isCurrent ? `inputs:${name}` : name);
      const still = attribute ? undefined : lightInput(light, name, 0);
      return [name, (time: TimeCode) => attribute?.get(time) ?? still];
    }),
  );
  return {
    cause: "light",
    drivers: [...inputs, ...switches],
    at(time) {
      if (!isShown(switches, time)) return [0, 0, 0];
      const input = (name: string) => readers.get(name)?.(time);
      const amount = (asNumber(input("intensity")) ?? 1) * 2 ** (asNumber(input("exposure")) ?? 0);
      const colour = asNumbers(input("color"));
      const kelvin = asNumber(input("colorTemperature")) ?? 6500;
      const warmth = asBoolean(input("enableColorTemperature")) ? blackbodyColor(kelvin) : undefined;
      return rgb((i) => Math.max(0, amount * (colour?.[i] ?? 1) * (warmth?.[i] ?? 1)) || 0);
    },
  };
}

/** The visibility changes of each point instance that `invisibleIds` toggles often. */
export function blinkingCopies(invisibleIds: Attribute): Change[][] {
  const changes = new Map<number, Change[]>();
  let before: Set<number> | undefined;
  for (const time of invisibleIds.timeSamples) {
    const hidden = new Set(asNumbers(invisibleIds.get(time)));
    const earlier = before ?? hidden;
    for (const id of new Set([...earlier, ...hidden])) {
      if (earlier.has(id) === hidden.has(id)) continue;
      const own = changes.get(id) ?? [];
      own.push({ from: time, to: time });
      changes.set(id, own);
    }
    before = hidden;
  }
  return [...changes.values()].filter((own) => own.length > MAX_CHANGES);
}
