import { findPrimvar, primvarAttribute } from "../../../scene/geometry/primvars.ts";
import { remembered } from "../../../scene/inherited.ts";
import { boundMaterial } from "../../../scene/shading/binding.ts";
import { DISPLAY_SURFACE } from "../../../scene/shading/defaults.ts";
import { readSurface } from "../../../scene/shading/surface.ts";
import type { SurfaceInput } from "../../../scene/shading/types.ts";
import { blackbodyColor } from "../../../scene/staging/blackbody.ts";
import { lightInput } from "../../../scene/staging/light.ts";
import {
  type Attribute,
  asBoolean,
  asNumber,
  asNumbers,
  type Prim,
  splitProperty,
  type TimeCode,
} from "../../../usd/index.ts";
import type { Rgb } from "./changes.ts";

export type Cause = "light" | "emission" | "colour" | "opacity" | "visibility";

/** Something about a prim's look that may change with time. */
export interface Signal {
  readonly cause: Cause;
  /** The animated attributes that it follows. */
  readonly drivers: readonly Attribute[];
  at(time: TimeCode): Rgb;
}

const rgb = (channel: (i: 0 | 1 | 2) => number): Rgb => [channel(0), channel(1), channel(2)];
const varying = (attributes: readonly (Attribute | undefined)[]) =>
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

const LIGHT_INPUT = /^(inputs:)?(intensity|exposure|color|colorTemperature|enableColorTemperature)$/;

export function lightSignal(light: Prim, switches: readonly Attribute[]): Signal {
  const inputs = varying(light.animatedAttributes.filter(({ name }) => LIGHT_INPUT.test(name)));
  return {
    cause: "light",
    drivers: [...inputs, ...switches],
    at(time) {
      if (!isShown(switches, time)) return [0, 0, 0];
      const input = (name: string) => lightInput(light, name, time);
      const amount = (asNumber(input("intensity")) ?? 1) * 2 ** (asNumber(input("exposure")) ?? 0);
      const colour = asNumbers(input("color"));
      const kelvin = asNumber(input("colorTemperature")) ?? 6500;
      const warmth = asBoolean(input("enableColorTemperature")) ? blackbodyColor(kelvin) : undefined;
      return rgb((i) => Math.max(0, amount * (colour?.[i] ?? 1) * (warmth?.[i] ?? 1)) || 0);
    },
  };
}

/** What we read of a surface, and the inputs that feed it in the shading models that we draw. */
const CHANNELS = [
  { cause: "emission", input: "emissiveColor", fedBy: /^inputs:emissi/ },
  { cause: "colour", input: "diffuseColor", fedBy: /^inputs:(diffuse|base)/ },
  { cause: "opacity", input: "opacity", fedBy: /^inputs:.*(opacity|alpha)/ },
] as const;

/** What is animated upstream of some of the surface shaders' inputs, through node graphs and interfaces. */
function driversIn(material: Prim, fedBy: RegExp): Attribute[] {
  const named = (prim: Prim, pattern: RegExp) =>
    prim.propertyNames.flatMap((name) => (pattern.test(name) && prim.attribute(name)) || []);
  const pending = named(material, /^outputs:(.+:)?surface$/).map((attribute) => ({ attribute, next: fedBy }));
  const seen = new Set<string>();
  // The loop also reaches what it appends.
  for (const { attribute, next } of pending) {
    for (const connection of attribute.connections) {
      if (seen.has(connection)) continue;
      seen.add(connection);
      const [path, name = ""] = splitProperty(connection);
      const prim = material.stage.primAt(path);
      if (prim?.typeName === "Shader") {
        for (const input of named(prim, next)) pending.push({ attribute: input, next: /^inputs:/ });
      } else {
        const source = prim?.attribute(name);
        if (source) pending.push({ attribute: source, next });
      }
    }
  }
  return varying(pending.map(({ attribute }) => attribute));
}

const surfaceAt = (material: Prim | undefined, time: TimeCode) =>
  // The picture reports what is wrong with materials.
  material ? readSurface(material, time, () => {}) : DISPLAY_SURFACE;

const channelsOf = remembered((material) => {
  const surface = surfaceAt(material, 0);
  return CHANNELS.map((channel) => ({
    ...channel,
    drivers: driversIn(material, channel.fedBy),
    primvar: surface[channel.input].primvar,
  }));
});

const PLAIN_CHANNELS = CHANNELS.map((channel) => ({
  ...channel,
  drivers: [],
  primvar: DISPLAY_SURFACE[channel.input].primvar,
}));

const MOST_AVERAGED = 256;

/** A primvar counts by its mean, and a texture as if it were white. */
function colourOf({ value, texture, primvar }: SurfaceInput, prim: Prim, time: TimeCode): Rgb {
  if (texture) {
    const { channels, scale, bias } = texture;
    return rgb(
      (i) => (scale[channels[i] ?? channels[0] ?? 0] ?? 1) + (bias[channels[i] ?? channels[0] ?? 0] ?? 0),
    );
  }
  const found = primvar === undefined ? undefined : findPrimvar(prim, primvar, time);
  if (!found) return rgb((i) => value[i] ?? value[0] ?? 0);
  const { values, size, indices } = found;
  const length = indices?.length ?? Math.floor(values.length / size);
  const count = Math.min(length, MOST_AVERAGED);
  return rgb((i) => {
    let sum = 0;
    for (let n = 0; n < count; n++) {
      const at = Math.floor((n * length) / count);
      sum += values[(indices?.[at] ?? at) * size + Math.min(i, size - 1)] ?? 0;
    }
    return sum / count;
  });
}

/** Those of a gprim's emission, colour and opacity that are animated. */
export function surfaceSignals(prim: Prim): Signal[] {
  const material = boundMaterial(prim);
  const owner = prim.typeName === "GeomSubset" ? (prim.parent ?? prim) : prim;
  return (material ? channelsOf(material) : PLAIN_CHANNELS).flatMap(({ cause, input, drivers, primvar }) => {
    const painted = primvar === undefined ? undefined : primvarAttribute(owner, primvar);
    const all = [...drivers, ...varying([painted, painted?.prim.attribute(`${painted.name}:indices`)])];
    if (all.length === 0) return [];
    return {
      cause,
      drivers: all,
      at: (time: TimeCode) => colourOf(surfaceAt(material, time)[input], owner, time),
    };
  });
}
