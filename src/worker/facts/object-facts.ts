import {
  baseMaterialOf,
  boundMaterial,
  boundsAt,
  coordinateSystemsOf,
  isUnitless,
  isVisible,
  metersPerUnit,
  proxyPrimOf,
  purposeOf,
  sidesOf,
  spatialIndexOf,
} from "../../scene/index.ts";
import type { Prim } from "../../usd/index.ts";
import { type FactContext, type FactSection, fact, phrase, worded } from "./fact.ts";
import type { FactLink, Phrase } from "./types.ts";

const PURPOSES = {
  render: "factPurposeRender",
  proxy: "factPurposeProxy",
  guide: "factPurposeGuide",
} as const;

const isRigged = (prim: Prim | undefined): boolean =>
  prim !== undefined && (prim.typeName === "SkelRoot" || isRigged(prim.parent));
const holdsRig = (prim: Prim): boolean => prim.typeName === "SkelRoot" || prim.children.some(holdsRig);

/** A skinned mesh's extent is that of its unposed points, so it is measured instead. */
function spansOf({ prim, time }: FactContext): readonly number[] | undefined {
  const posed = (isRigged(prim) || holdsRig(prim)) && spatialIndexOf(prim.stage)(time).boxOf(prim);
  if (posed) return sidesOf(posed);
  const bounds = boundsAt(time)(prim);
  return bounds?.max.map((high, axis) => high - (bounds.min[axis] ?? 0));
}

const FOOT = 0.3048;

const sizeKey = ({ prim, units }: FactContext) =>
  isUnitless(prim.stage) ? "factSizeUnitless" : units === "imperial" ? "factSizeFeet" : "factSize";

function size(context: FactContext): Phrase | null {
  const { prim } = context;
  const spans = spansOf(context);
  if (!spans) return null;
  const unit = metersPerUnit(prim.stage) / (sizeKey(context) === "factSizeFeet" ? FOOT : 1);
  // A turned plane is not quite flat, by arithmetic alone.
  const noise = Math.max(...spans) * 1e-6;
  const [x = 0, y = 0, z = 0] = spans.map((span) => (span > noise ? span * unit : 0));
  const [height, depth] = prim.stage.metadata("upAxis") === "Z" ? [z, y] : [y, z];
  return phrase("factSizeValue", { width: x, height, depth });
}

/** A group's binding is what its parts inherit. Other prims have no surface for one to cover. */
function material({ prim, link }: FactContext): FactLink | undefined {
  const hasSurface = prim.isA("Gprim") || prim.isA("GeomSubset") || prim.children.length > 0;
  const bound = hasSurface && !prim.isA("NodeGraph") ? boundMaterial(prim) : undefined;
  return bound && link(bound.path);
}

function partMaterials({ prim, link }: FactContext): FactLink[] {
  const own = boundMaterial(prim);
  const subsets = prim.isA("Gprim") ? prim.children.filter((child) => child.isA("GeomSubset")) : [];
  const materials = new Set(subsets.map((subset) => boundMaterial(subset)));
  return [...materials].flatMap((each) => (each && each !== own ? link(each.path) : []));
}

export const OBJECT: FactSection = {
  heading: "factsObject",
  appliesTo: (prim) => !prim.isA("NodeGraph") && !prim.isA("Shader"),
  read(context) {
    const { prim, time, link } = context;
    const purpose = purposeOf(prim);
    const proxy = proxyPrimOf(prim);
    return [
      fact("factVisibility", !isVisible(prim, time) && phrase("factHidden")),
      fact(sizeKey(context), size(context)),
      fact("factMaterial", material(context)),
      fact("factPartMaterials", ...partMaterials(context)),
      fact("factPrototypes", ...(prim.relationship("prototypes")?.targets.map(link) ?? [])),
      fact("factPurpose", purpose !== "default" && worded(purpose, PURPOSES)),
      fact("factProxy", proxy && link(proxy.path)),
      ...coordinateSystemsOf(prim).map(({ name, path }) =>
        fact(phrase("factCoordinateSystem", { name }), link(path)),
      ),
    ];
  },
};

export const MATERIAL: FactSection = {
  heading: "factMaterial",
  appliesTo: (prim) => prim.isA("Material"),
  read({ prim, link }) {
    const base = baseMaterialOf(prim);
    return [fact("factBaseMaterial", base && link(base.path))];
  },
};
