import { type Light, readCamera, readLight } from "../../scene/index.ts";
import { fileNameOf } from "../../usd/index.ts";
import { code, type FactSection, fact, phrase, worded } from "./fact.ts";
import type { Phrase } from "./types.ts";

export const CAMERA: FactSection = {
  heading: "factCamera",
  appliesTo: (prim) => prim.isA("Camera"),
  read({ prim, time }) {
    const camera = readCamera(prim, time);
    if (!camera) return [];
    const { projection, focalLength, aperture } = camera;
    if (projection === "orthographic") return [fact("factProjection", phrase("factOrthographic"))];
    const degrees = (side: number) => (2 * Math.atan2(side / 2, focalLength) * 180) / Math.PI;
    return [
      fact("factProjection", phrase("factPerspective")),
      fact("factField", phrase("factFieldValue", { across: degrees(aperture[0]), up: degrees(aperture[1]) })),
      fact("factFocalLength", phrase("factNumber", { value: focalLength })),
    ];
  },
};

const LIGHT_KINDS = {
  distant: "factLightDistant",
  sphere: "factLightSphere",
  rect: "factLightRect",
  disk: "factLightDisk",
  cylinder: "factLightCylinder",
  dome: "factLightDome",
} as const;

function colour({ color: [red, green, blue], colorTemperature }: Light): Phrase | false {
  if (red !== green || green !== blue) return phrase("factColourValue", { red, green, blue });
  return colorTemperature === undefined && red > 0 && phrase("factWhite");
}

export const LIGHT: FactSection = {
  heading: "factsLight",
  appliesTo: (prim) => prim.typeName.includes("Light"),
  read({ prim, time }) {
    const light = readLight(prim, time);
    if (!light) return [];
    const { kind, colorTemperature: kelvin, intensity, exposure, cone, texture } = light;
    return [
      fact("factKind", worded(kind, LIGHT_KINDS)),
      fact("factColour", colour(light), kelvin !== undefined && phrase("factKelvin", { kelvin })),
      fact("factIntensity", phrase("factNumber", { value: intensity })),
      fact("factExposure", exposure !== 0 && phrase("factStops", { stops: exposure })),
      fact("factBeam", cone && phrase("factBeamValue", { degrees: cone.angle * 2 })),
      fact("factImage", code(texture && fileNameOf(texture))),
      fact("factShadows", !light.castsShadows && phrase("factNone")),
    ];
  },
};
