import { type Primvar, primvarAttribute, readAsPrimvar } from "../../../scene/geometry/mesh-data/primvars.ts";
import { boundMaterial } from "../../../scene/shading/binding.ts";
import { DISPLAY_SURFACE } from "../../../scene/shading/inputs/defaults.ts";
import { feedOf } from "../../../scene/shading/inputs/network.ts";
import type { SurfaceInput } from "../../../scene/shading/inputs/types.ts";
import { colorSpaceOf, toLinear } from "../../../scene/shading/materialx/color-space.ts";
import { readSurface } from "../../../scene/shading/surface.ts";
import { remembered } from "../../../scene/traversal/inherited.ts";
import {
  type Attribute,
  asNumber,
  asNumbers,
  type Prim,
  splitProperty,
  type TimeCode,
} from "../../../usd/index.ts";
import type { Rgb } from "./changes.ts";
import { rgb, type Signal, varying } from "./signals.ts";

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
  // Problems with materials are ignored here, because the render scene reports them.
  material ? readSurface(material, time, () => {}) : DISPLAY_SURFACE;

/** An input of a preview surface that holds a plain value is read straight from where that is authored. */
function plainReader(material: Prim, input: string): ((time: TimeCode) => Rgb) | undefined {
  const { shader } = feedOf(material.attribute("outputs:surface"), 0);
  if (shader?.get("info:id") !== "UsdPreviewSurface") return undefined;
  const { holder, shader: upstream } = feedOf(shader.attribute(`inputs:${input}`), 0);
  if (!holder || upstream) return undefined;
  const space = input === "opacity" ? undefined : colorSpaceOf(holder);
  return (time) => {
    const value = holder.get(time);
    const linear = toLinear([...(asNumbers(value) ?? [asNumber(value) ?? 0])], space);
    return rgb((i) => linear[i] ?? linear[0] ?? 0);
  };
}

function plainColour({ value, texture }: SurfaceInput): Rgb {
  if (!texture) return rgb((i) => value[i] ?? value[0] ?? 0);
  // A texture counts as if it were white.
  return rgb((i) => {
    const channel = texture.channels[i] ?? texture.channels[0] ?? 0;
    return (texture.scale[channel] ?? 1) + (texture.bias[channel] ?? 0);
  });
}

function channelsOf(material: Prim | undefined) {
  const surface = surfaceAt(material, 0);
  return CHANNELS.map(({ cause, input, fedBy }) => ({
    cause,
    drivers: material ? driversIn(material, fedBy) : [],
    primvar: surface[input].primvar,
    at:
      (material && plainReader(material, input)) ??
      ((time: TimeCode) => plainColour(surfaceAt(material, time)[input])),
  }));
}

const DISPLAY_CHANNELS = channelsOf(undefined);
const materialChannels = remembered(channelsOf);

const MAX_AVERAGED = 256;

function meanOf({ values, size, indices }: Primvar): Rgb {
  const length = indices?.length ?? Math.floor(values.length / size);
  const count = Math.min(length, MAX_AVERAGED);
  return rgb((i) => {
    let sum = 0;
    for (let n = 0; n < count; n++) {
      const at = Math.floor((n * length) / count);
      sum += values[(indices?.[at] ?? at) * size + Math.min(i, size - 1)] ?? 0;
    }
    return sum / count;
  });
}

/** The animated signals among a gprim's emission, colour and opacity. A primvar counts by its mean. */
export function surfaceSignals(prim: Prim): Signal[] {
  const material = boundMaterial(prim);
  const owner = prim.typeName === "GeomSubset" ? (prim.parent ?? prim) : prim;
  return (material ? materialChannels(material) : DISPLAY_CHANNELS).flatMap(({ primvar, ...signal }) => {
    const painted = primvar === undefined ? undefined : primvarAttribute(owner, primvar);
    if (!painted) return signal.drivers.length > 0 ? signal : [];
    const drivers = varying([painted, painted.prim.attribute(`${painted.name}:indices`)]);
    const at = (time: TimeCode) => {
      const found = readAsPrimvar(painted, time);
      return found ? meanOf(found) : signal.at(time);
    };
    return drivers.length > 0 ? { ...signal, drivers, at } : [];
  });
}
