import { boundMaterial } from "../../../scene/shading/binding.ts";
import { inherited, remembered } from "../../../scene/traversal/inherited.ts";
import { asString, asStrings, type Prim } from "../../../usd/index.ts";
import { cleanName } from "./noise.ts";
import { geometryChildren, onlyGeometryOf, roleOf } from "./roles.ts";

const isInSceneLibrary = inherited(
  false,
  (prim, above) => above || asString(prim.metadata("kind")) === "sceneLibrary",
);

/** Reality Composer puts every object inside the same few groups. */
const isComposerGroup = (prim: Prim) =>
  /^(Scenes|Children|Generated|Conversion|References|USDScene)$/.test(prim.name) && isInSceneLibrary(prim);

/** RoomPlan files a room's surfaces and furniture under nested groups, one of which is `Arch_grp`. */
const isRoomPlanGroup = inherited(
  false,
  (prim, above) =>
    prim.name.endsWith("_grp") && (above || prim.children.some(({ name }) => name === "Arch_grp")),
);

const CONVERTER_ROOT = /^(GLTF_Scene)?RootNode|^Collada_visual_scene/;
const SOURCE_FILE = /_(fbx|obj|dae|gltf|glb|blend|abc|stl|ply|3ds|osgb|osgjs)(_|$)/i;

/** Sketchfab and other converters hold a model in a node for their root, and one named after the file that they read. */
function isConverterNode(prim: Prim): boolean {
  if (CONVERTER_ROOT.test(prim.name) || prim.name.startsWith("Sketchfab_")) return true;
  const above = prim.parent?.name ?? "";
  const isBelowOne = above.startsWith("Sketchfab_") || above.startsWith("RootNode_");
  return isBelowOne && (SOURCE_FILE.test(prim.name) || geometryChildren(prim.parent ?? prim).length === 1);
}

const letters = (name: string) => name.toLowerCase().replace(/[^\p{L}\d]/gu, "");

/** The names of the joints of the skeletons beside a prim or its ancestors. */
const jointsNear = inherited<ReadonlySet<string>>(new Set(), (prim, above) => {
  const skeletons = prim.children.filter((child) => roleOf(child) === "skeleton");
  const joints = skeletons.flatMap((skeleton) => asStrings(skeleton.get("joints")) ?? []);
  return joints.length > 0
    ? new Set(joints.map((path) => letters(path.slice(path.lastIndexOf("/") + 1))))
    : above;
});

/** Some formats have a node for each joint, so that a sword is "inside" a hand, an arm and a spine. */
const isJoint = (prim: Prim) => prim.parent !== undefined && jointsNear(prim.parent).has(letters(prim.name));

/** Whether a group is there only because of how the file was exported, whatever it is called. */
export const isWrapper = (prim: Prim) =>
  roleOf(prim) === "group" &&
  prim.children.length > 0 &&
  (isComposerGroup(prim) || isRoomPlanGroup(prim) || isConverterNode(prim) || isJoint(prim));

const materialOf = (prim: Prim) => {
  const mesh = onlyGeometryOf(prim);
  return mesh?.typeName === "Mesh" ? boundMaterial(mesh) : undefined;
};

/** FBX converters call each piece of a mesh `<mesh>_<material>_0`. This is the name without that ending. */
export function withoutMaterial(prim: Prim): string {
  const material = /_0(_\d+)?$/.test(prim.name) ? materialOf(prim)?.name.replace(/^_+/, "") : undefined;
  const at = material ? prim.name.lastIndexOf(`_${material}_0`) : -1;
  return at > 0 ? prim.name.slice(0, at) : prim.name;
}

const isUnplaced = (prim: Prim) => !asStrings(prim.get("xformOpOrder"))?.length;
const isSplitInPlace = remembered((prim) =>
  geometryChildren(prim).every((piece) => piece.typeName === "Mesh" && isUnplaced(piece)),
);

/** Whether the children of a prim are untransformed meshes that each have a material of their own. */
const isSplitByMaterial = remembered((prim) => {
  const pieces = geometryChildren(prim);
  const materials = new Set<Prim | undefined>([undefined]);
  return pieces.every((piece) => isUnplaced(piece) && materials.size < materials.add(materialOf(piece)).size);
});

const isConverted = inherited(false, (prim, above) => above || CONVERTER_ROOT.test(prim.name));
const unnumbered = (name: string) => name.replace(/[\d_]+$/, "");

/** Whether a prim is the share of its parent's mesh that has one material, and is named after that parent. */
export function isMaterialPiece(prim: Prim): boolean {
  const { parent, name } = prim;
  if (!parent?.parent || !onlyGeometryOf(prim)) return false;
  if (!name.startsWith(`${parent.name}_`)) {
    // Blender numbers a mesh's pieces on from the name of their object.
    const isRenumbered = name !== unnumbered(name) && unnumbered(name) === unnumbered(parent.name);
    return isRenumbered && (parent.name === unnumbered(name) ? isSplitByMaterial : isSplitInPlace)(parent);
  }
  const rest = name.slice(parent.name.length + 1);
  if (/^[\d_]+$/.test(rest)) return isSplitByMaterial(parent);
  // A compressor may since have merged or renamed the material that an FBX converter named the piece after.
  if (prim.typeName === "Mesh" && rest.endsWith("_0") && isConverted(prim)) return true;
  const isOfMaterial =
    withoutMaterial(prim) === parent.name || letters(rest) === letters(materialOf(prim)?.name ?? "");
  return isOfMaterial || (/^(mat|prim)/i.test(rest) && cleanName(rest).stem === "");
}
