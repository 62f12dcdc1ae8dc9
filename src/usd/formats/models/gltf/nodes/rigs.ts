import { cached } from "../../../../cached.ts";
import { COSTS } from "../../../decoding/memory-budget.ts";
import type { Gltf } from "../source/gltf.ts";
import type { Json } from "../source/json.ts";
import { commonAncestor, type Hierarchy, lineage, type Node } from "./hierarchy.ts";
import { identity, inverse, type Matrix, product } from "./transform.ts";

/** What becomes one Skeleton. Exporters often give each mesh of a character a skin of its own. */
export interface Rig {
  /** The node that holds the skeleton, or none for the scene. */
  readonly anchor: Node | undefined;
  /** Where each joint was when the meshes were bound. */
  readonly binds: Map<Node, Matrix>;
  /** Each comes after its parent. */
  readonly joints: Set<Node>;
  /** The nodes that it skins or morphs. */
  readonly meshes: Map<Node, Skin | undefined>;
}

export interface Skin {
  readonly rig: Rig;
  readonly joints: readonly Node[];
  /** From the mesh's space to that of the rig's `binds`. */
  readonly geomBind: Matrix;
}

const TOLERANCE = 1e-4;
/** Bounds the comparisons, where thousands of skins don't fit one another. */
const MAX_CANDIDATES = 16;

function isClose(a: Matrix, b: Matrix): boolean {
  const [size, reach] = [a.slice(0, 12), a].map((cells) => Math.max(...cells.map(Math.abs)));
  return a.every((cell, i) => Math.abs(cell - (b[i] ?? 0)) <= TOLERANCE * ((i < 12 ? size : reach) ?? 1));
}

/** The one transform that makes a skin's bind pose the rig's, if there is one. */
function geomBindFor(rig: Rig, unbinds: ReadonlyMap<Node, Matrix>): Matrix | undefined {
  const [first = identity(), ...others] = [...unbinds].flatMap(([joint, unbind]) => {
    const bind = rig.binds.get(joint);
    return bind ? [product(bind, unbind)] : [];
  });
  if (!others.every((other) => isClose(first, other))) return undefined;
  return first;
}

/** Whether a node has anything that only a prim can hold. */
const hasContent = ({ json, mesh, camera, light }: Node) =>
  Boolean(mesh ?? camera ?? light ?? json.extension("KHR_node_visibility"));

/** The skeletons that a scene's skins and morph targets need. */
export class Rigs {
  /** The nodes that are only joints of a skeleton, and so have no prim. */
  readonly bones = new Set<Node>();
  private readonly byAnchor = new Map<Node | undefined, Rig[]>();
  private readonly jointsBySkin = new Map<Json, Node[]>();
  private readonly joints: ReadonlySet<Node>;

  constructor(
    private readonly gltf: Gltf,
    { shown, nodeOf }: Hierarchy,
  ) {
    const skinned = new Map<Node, Json>();
    for (const node of shown) {
      const skin = node.mesh && node.json.optionalItem("skin", gltf.root.list("skins"));
      const read = () => skin?.items("joints", gltf.root.list("nodes")).map(nodeOf) ?? [];
      if (skin && cached(this.jointsBySkin, skin, read).length > 0) skinned.set(node, skin);
    }
    this.joints = new Set([...this.jointsBySkin.values()].flat());
    this.findBones(shown);
    const [inScene, skins] = [new Set(shown), new Map<Json, Skin>()];
    for (const [node, json] of skinned) {
      const skin = cached(skins, json, () => this.addSkin(json, inScene));
      skin.rig.meshes.set(node, skin);
    }
    // USD gives blend shapes their weights through a skeleton, even one with no joints.
    for (const node of shown) {
      if (skinned.has(node) || node.morphTargets === 0) continue;
      const anchor = lineage(node.parent).find((ancestor) => !this.bones.has(ancestor));
      (this.byAnchor.get(anchor)?.[0] ?? this.addRig(anchor)).meshes.set(node, undefined);
    }
    const rigOf = new Map(this.all.flatMap((rig) => [...rig.joints].map((joint) => [joint, rig] as const)));
    for (const bone of this.bones) {
      const rig = bone.parent && rigOf.get(bone.parent);
      if (!rig || rigOf.has(bone)) continue;
      rig.joints.add(bone);
      rigOf.set(bone, rig);
    }
  }

  get all(): Rig[] {
    return [...this.byAnchor.values()].flat();
  }

  /** Besides joints, these are the empty nodes between and beyond them, such as the tip of a finger. */
  private findBones(shown: readonly Node[]): void {
    const [aboveContent, aboveJoint, belowJoint] = [
      new Set<Node | undefined>(),
      new Set<Node | undefined>(),
      new Set<Node | undefined>(),
    ];
    for (const node of shown.toReversed()) {
      if (hasContent(node) || aboveContent.has(node)) aboveContent.add(node.parent);
      if (this.joints.has(node) || aboveJoint.has(node)) aboveJoint.add(node.parent);
    }
    for (const node of shown) {
      if (!this.joints.has(node) && !belowJoint.has(node.parent)) continue;
      belowJoint.add(node);
      const isGroup = !this.joints.has(node) && aboveContent.has(node) && !aboveJoint.has(node);
      if (!hasContent(node) && !isGroup) this.bones.add(node);
    }
  }

  private addRig(anchor: Node | undefined): Rig {
    const rig: Rig = { anchor, binds: new Map(), joints: new Set(), meshes: new Map() };
    cached(this.byAnchor, anchor, () => []).push(rig);
    return rig;
  }

  private addSkin(skin: Json, inScene: ReadonlySet<Node>): Skin {
    const { root, accessors, file } = this.gltf;
    const joints = this.jointsBySkin.get(skin) ?? [];
    file.budget.spend(joints.length * COSTS.spec);
    const accessor = skin.optionalItem("inverseBindMatrices", root.list("accessors"));
    const cells = accessor && accessors.floats(accessor, 16);
    if (cells && cells.length < joints.length * 16)
      throw skin.fault("has fewer inverse bind matrices than joints");
    const unbinds = new Map(
      joints.map((joint, i) => [joint, cells ? [...cells.subarray(i * 16, i * 16 + 16)] : identity()]),
    );
    const tops = joints.map((joint) => lineage(joint).findLast((node) => this.joints.has(node)));
    const holder = commonAncestor(tops.map((top) => top?.parent));
    const anchor = holder && inScene.has(holder) ? holder : undefined;
    const fitting = (this.byAnchor.get(anchor) ?? [])
      .slice(-MAX_CANDIDATES)
      .find((rig) => tops.some((top) => top && rig.joints.has(top)) && geomBindFor(rig, unbinds));
    const rig = fitting ?? this.addRig(anchor);
    const geomBind = geomBindFor(rig, unbinds) ?? identity();
    for (const [joint, unbind] of unbinds) {
      if (!rig.binds.has(joint)) rig.binds.set(joint, product(geomBind, inverse(unbind)));
      const path = lineage(joint).reverse();
      for (const node of path.slice(anchor ? path.indexOf(anchor) + 1 : 0)) rig.joints.add(node);
    }
    return { rig, joints, geomBind };
  }
}
