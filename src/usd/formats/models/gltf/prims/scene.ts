import type { PrimSpec } from "../../../../sdf/spec.ts";
import { definePrim, defineRoot } from "../../prims.ts";
import { Animator } from "../animation/animator.ts";
import { commonAncestor, type Hierarchy, lineage, type Node } from "../nodes/hierarchy.ts";
import { Rigs } from "../nodes/rigs.ts";
import type { Gltf } from "../source/gltf.ts";
import { type Json, unlessFaulty } from "../source/json.ts";
import { lightTypeOf, writeCamera, writeLight } from "./cameras-and-lights.ts";
import { instancingOf, writeInstancer } from "./instancer.ts";
import { Meshes } from "./meshes.ts";
import { writeSkeleton } from "./skeleton.ts";
import type { Deformer } from "./skinning.ts";
import { writeVisibility, writeXformOps } from "./xform-ops.ts";

/** A node's mesh, camera or light. It is the node's own prim, unless the node has more than that. */
interface Content {
  readonly typeName: string;
  /** For a prim of its own. */
  readonly name: string;
  write(prim: PrimSpec): void;
}

function repeated<T>(items: readonly T[]): Set<T> {
  const seen = new Set<T>();
  return new Set(items.filter((item) => seen.has(item) || !seen.add(item)));
}

/** Writes the default prim, and all that is below it. */
export class SceneWriter {
  private readonly root: PrimSpec;
  private readonly rigs: Rigs;
  private readonly deformed: ReadonlySet<Node>;
  private readonly animator: Animator;
  private readonly meshes: Meshes;
  private readonly prims = new Map<Node | undefined, PrimSpec>();
  private readonly deformers = new Map<Node, Deformer>();

  constructor(
    private readonly gltf: Gltf,
    private readonly hierarchy: Hierarchy,
  ) {
    this.root = defineRoot(gltf.file, hierarchy.scene?.name);
    this.rigs = new Rigs(gltf, hierarchy);
    this.deformed = new Set(this.rigs.all.flatMap(({ meshes }) => [...meshes.keys()]));
    this.animator = new Animator(gltf, hierarchy, this.root);
    const rigid = hierarchy.shown.flatMap((node) => (this.deformed.has(node) ? [] : (node.mesh ?? [])));
    this.meshes = new Meshes(gltf, this.root, repeated(rigid));
  }

  write(): void {
    // Nodes are named first, so that no prim of our own takes a name that the model has.
    const nodes = this.hierarchy.shown.filter((node) => !this.rigs.bones.has(node));
    const fillings = nodes.map((node) => this.defineNode(node));
    this.writeSkeletons();
    for (const fill of fillings) fill();
    this.animator.write();
    this.meshes.looks.writeVariants(this.root);
  }

  /** The prim of a node, or of its nearest ancestor that has one. */
  private primOf(node: Node | undefined): PrimSpec {
    let at = node;
    while (at && !this.prims.has(at)) at = at.parent;
    return this.prims.get(at) ?? this.root;
  }

  private defineNode(node: Node): () => void {
    const { file } = this.gltf;
    const contents = this.contentsOf(node);
    const only = contents.length === 1 && node.children.length === 0 ? contents[0] : undefined;
    const name = node.json.name ?? (node.mesh ?? node.camera ?? node.light)?.name;
    const prim = definePrim(
      file,
      this.primOf(node.parent),
      only?.typeName ?? "Xform",
      name,
      `Node_${node.json.index}`,
    );
    this.prims.set(node, prim);
    const bones: Node[] = [];
    for (let at = node.parent; at && this.rigs.bones.has(at); at = at.parent) bones.unshift(at);
    writeXformOps(prim, node, bones, this.animator);
    writeVisibility(prim, node, this.animator);
    return () => {
      for (const { typeName, name, write } of contents)
        write(only ? prim : definePrim(file, prim, typeName, undefined, name));
    };
  }

  private contentsOf(node: Node): Content[] {
    const { mesh, camera, light } = node;
    const { file } = this.gltf;
    const contents = mesh ? [this.meshContent(node, mesh)] : [];
    if (camera)
      contents.push({
        typeName: "Camera",
        name: "Camera",
        write: (prim) => unlessFaulty(file, "a camera’s lens", () => writeCamera(prim, camera)),
      });
    if (light)
      contents.push({
        typeName: lightTypeOf(light),
        name: "Light",
        write: (prim) => unlessFaulty(file, "a light’s setting", () => writeLight(prim, light)),
      });
    return contents;
  }

  private meshContent(node: Node, mesh: Json): Content {
    const typeName = this.meshes.typeOf(mesh, this.deformed.has(node));
    const write = (prim: PrimSpec) => this.meshes.write(prim, mesh, this.deformers.get(node));
    const instancing = instancingOf(node);
    if (!instancing) return { typeName, name: "Mesh", write };
    const definePrototype = (parent: PrimSpec) => {
      const prototype = definePrim(this.gltf.file, parent, typeName, mesh.name, "Mesh");
      write(prototype);
      return prototype;
    };
    return {
      typeName: "PointInstancer",
      name: "Instances",
      write: (prim) => writeInstancer(this.gltf, prim, instancing, definePrototype),
    };
  }

  /** A SkelRoot must be above both a skeleton and its meshes, and not inside another. */
  private writeSkeletons(): void {
    const holders = new Set<Node | undefined>();
    for (const rig of this.rigs.all) {
      const skeleton = writeSkeleton(this.gltf.file, this.primOf(rig.anchor), rig, this.animator);
      for (const [node, skin] of rig.meshes) this.deformers.set(node, { node, skeleton, skin });
      const common = commonAncestor([rig.anchor, ...[...rig.meshes.keys()].map(({ parent }) => parent)]);
      holders.add(lineage(common).find((node) => this.prims.has(node)));
    }
    for (const holder of holders) {
      const above = holder ? [...lineage(holder.parent), undefined] : [];
      if (above.some((node) => holders.has(node))) continue;
      const prim = this.primOf(holder);
      prim.set("typeName", "SkelRoot");
      // Instead of an extent for each pose of each animation, which would all have to be skinned.
      prim.set("customData", new Map([["measurePose", { type: "bool", value: true }]]));
    }
  }
}
