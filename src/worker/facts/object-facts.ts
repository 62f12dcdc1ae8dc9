import {
  baseMaterialOf,
  boundMaterial,
  boundsAt,
  coordinateSystemsOf,
  isVisible,
  metersPerUnit,
  proxyPrimOf,
  purposeOf,
  sidesOf,
  spatialIndexOf,
} from "../../scene/index.ts";
import type { Prim } from "../../usd/index.ts";
import { type FactSheet, fact, phrase, type Subject, worded } from "./fact.ts";
import type { Link, Phrase } from "./types.ts";

const PURPOSES = {
  render: "factPurposeRender",
  proxy: "factPurposeProxy",
  guide: "factPurposeGuide",
} as const;

const isRigged = (prim: Prim | undefined): boolean =>
  prim !== undefined && (prim.typeName === "SkelRoot" || isRigged(prim.parent));
const holdsRig = (prim: Prim): boolean => prim.typeName === "SkelRoot" || prim.children.some(holdsRig);

/** A skinned mesh's extent is that of its unposed points, so it is measured instead. */
function spansOf({ prim, time }: Subject): readonly number[] | undefined {
  const posed = (isRigged(prim) || holdsRig(prim)) && spatialIndexOf(prim.stage)(time).boxOf(prim);
  if (posed) return sidesOf(posed);
  const bounds = boundsAt(time)(prim);
  return bounds?.max.map((high, axis) => high - (bounds.min[axis] ?? 0));
}

function size(subject: Subject): Phrase | null {
  const { prim } = subject;
  const spans = spansOf(subject);
  if (!spans) return null;
  // A turned plane is not quite flat, by arithmetic alone.
  const noise = Math.max(...spans) * 1e-6;
  const [x = 0, y = 0, z = 0] = spans.map((span) => (span > noise ? span * metersPerUnit(prim.stage) : 0));
  const [height, depth] = prim.stage.metadata("upAxis") === "Z" ? [z, y] : [y, z];
  return phrase("factSizeValue", { width: x, height, depth });
}

/** A group's binding is what its parts inherit. Other prims have no surface for one to cover. */
function material({ prim, link }: Subject): Link | undefined {
  const hasSurface = prim.isA("Gprim") || prim.isA("GeomSubset") || prim.children.length > 0;
  const bound = hasSurface && !prim.isA("NodeGraph") ? boundMaterial(prim) : undefined;
  return bound && link(bound.path);
}

function partMaterials({ prim, link }: Subject): Link[] {
  const own = boundMaterial(prim);
  const subsets = prim.isA("Gprim") ? prim.children.filter((child) => child.isA("GeomSubset")) : [];
  const materials = new Set(subsets.map((subset) => boundMaterial(subset)));
  return [...materials].flatMap((each) => (each && each !== own ? link(each.path) : []));
}

export const OBJECT: FactSheet = {
  heading: "factsObject",
  appliesTo: (prim) => !prim.isA("NodeGraph") && !prim.isA("Shader"),
  read(subject) {
    const { prim, time, link } = subject;
    const purpose = purposeOf(prim);
    const proxy = proxyPrimOf(prim);
    return [
      fact("factVisibility", !isVisible(prim, time) && phrase("factHidden")),
      fact("factSize", size(subject)),
      fact("factMaterial", material(subject)),
      fact("factPartMaterials", ...partMaterials(subject)),
      fact("factPrototypes", ...(prim.relationship("prototypes")?.targets.map(link) ?? [])),
      fact("factPurpose", purpose !== "default" && worded(purpose, PURPOSES)),
      fact("factProxy", proxy && link(proxy.path)),
      ...coordinateSystemsOf(prim).map(({ name, path }) =>
        fact(phrase("factCoordinateSystem", { name }), link(path)),
      ),
    ];
  },
};

export const MATERIAL: FactSheet = {
  heading: "factMaterial",
  appliesTo: (prim) => prim.isA("Material"),
  read({ prim, link }) {
    const base = baseMaterialOf(prim);
    return [fact("factBaseMaterial", base && link(base.path))];
  },
};
