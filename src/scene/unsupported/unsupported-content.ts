import { asBoolean, asString, type Diagnostic, isSchemaType, type Prim } from "../../usd/index.ts";
import { inherited } from "../traversal/inherited.ts";

/** What a scene may hold that is neither drawn nor played. */
export type UnsupportedKind =
  | "volume"
  | "patch"
  | "particles"
  | "text"
  | "procedural"
  | "light"
  | "video"
  | "sound"
  | "behaviour"
  | "anchor"
  | "unknown";

/** By a prim's type, or a RealityKit component's id. The first that fits wins. */
const KINDS: readonly (readonly [RegExp, UnsupportedKind])[] = [
  [/^Volume$/, "volume"],
  [/^NurbsPatch$/, "patch"],
  [/^(RealityKit\.(VFX|Particle)Emitter|PhysxParticleSystem$|FlowEmitter)/, "particles"],
  [/^(Preliminary_|Simple|Markup|RealityKit\.)?Text$/, "text"],
  [/^(\w*Procedural|Arnold(Usd|Alembic))$/, "procedural"],
  [/^(RealityKit\.(Point|Spot|Directional|ImageBased)Light|PluginLight)$/, "light"],
  [/^RealityKit\.VideoPlayer$/, "video"],
  [/^RealityKitAudioFile$/, "sound"],
  [/^(Preliminary_Behavior|RealityKitTimeline|RCP\.BehaviorsContainer|OmniGraph|ComputeGraph)$/, "behaviour"],
  [/^RealityKit\.Anchoring$/, "anchor"],
];

/** Plug-in types that hold settings, and nothing to see or hear. */
const SETTINGS =
  /^(Physics|Physx|Newton|Mjc|Isaac|OmniGraph|OmniJoint|Compute|Flow|NavMesh|RealityKit|Preliminary_|Houdini|Render|(Custom)?Component$|Struct$|Dict$)|(Settings|Options|Filter|Integrator)$/;

/** Early versions of Reality Composer Pro left out the prefix. */
export const isComponent = ({ typeName }: Prim) => /^(RealityKit)?(Custom)?Component$/.test(typeName);

const isForeign = ({ typeName }: Prim) => typeName !== "" && !isSchemaType(typeName);

/** A foreign prim with children is taken for a group, unless it has a shape of its own. */
const mayBeContent = (prim: Prim) =>
  isForeign(prim) &&
  !SETTINGS.test(prim.typeName) &&
  (prim.children.every((child) => isForeign(child) || child.isA("Material") || child.isA("GeomSubset")) ||
    prim.propertyNames.includes("points"));

/** Most prims are of a few known types, so each is matched once. */
const kindsByType = new Map<string, UnsupportedKind | undefined>();

function ownKindOf(prim: Prim): UnsupportedKind | undefined {
  const { typeName } = prim;
  const kindNamed = (name: string) => KINDS.find(([pattern]) => pattern.test(name))?.[1];
  if (isComponent(prim))
    return asBoolean(prim.get("isEnabled")) === false
      ? undefined
      : kindNamed(asString(prim.get("info:id")) ?? "");
  if (isForeign(prim)) return kindNamed(typeName) ?? (mayBeContent(prim) ? "unknown" : undefined);
  if (!kindsByType.has(typeName)) kindsByType.set(typeName, kindNamed(typeName));
  return kindsByType.get(typeName);
}

/** Whether a prim is, or is inside, something whose foreign children are only its settings. */
const ownsChildren = inherited(
  false,
  (prim, above) =>
    above || prim.isA("NodeGraph") || (isForeign(prim) && (isComponent(prim) || !!ownKindOf(prim))),
);

/** Whether a prim holds settings for another program, and nothing to see or hear. */
export const isForeignSetting = (prim: Prim) =>
  isForeign(prim) && (SETTINGS.test(prim.typeName) || (!!prim.parent && ownsChildren(prim.parent)));

/** Undefined for a prim that is supported, or is not content. */
export function unsupportedKindOf(prim: Prim): UnsupportedKind | undefined {
  const kind = ownKindOf(prim);
  if (kind) return isForeign(prim) && prim.parent && ownsChildren(prim.parent) ? undefined : kind;
  // Reality Composer anchors a scene with an attribute.
  const anchoring = prim.isA("Xform") && asString(prim.get("preliminary:anchoring:type"));
  return anchoring && anchoring !== "none" ? "anchor" : undefined;
}

/** The message leaves out the path, so that each type is told once. Nothing is lost by ignoring an anchor. */
export function unsupportedContentProblem(prim: Prim): Diagnostic | undefined {
  const kind = unsupportedKindOf(prim);
  if (!kind) return undefined;
  const { path, typeName } = prim;
  if (prim.isA("Gprim") && kind !== "anchor")
    return {
      code: "gprim-unsupported",
      severity: "warning",
      message: `Prims of the type ${typeName} are not drawn.`,
      path,
    };
  const code = "content-unsupported";
  if (kind === "anchor")
    return { code, severity: "info", message: "Anchors for augmented reality are ignored.", path };
  const subject = isComponent(prim) ? `${prim.get("info:id")} components` : `Prims of the type ${typeName}`;
  const verb = kind === "behaviour" || kind === "sound" ? "played" : "drawn";
  return { code, severity: "warning", message: `${subject} are not ${verb}.`, path };
}
