import {
  Box3,
  type BufferGeometry,
  InstancedBufferAttribute,
  InstancedMesh,
  type Material,
  type Object3D,
  Sphere,
  type TypedArray,
  Vector3,
} from "three";
import type { Picked } from "../../scene/index.ts";
import { boundsOfItems, forEachInstance, type RenderItem, selectedItems } from "./render-items.ts";

const size = new Vector3();

/** Writes the item's matrix relative to the mesh, which is only translated, and perhaps mirrored in X. */
function writeMatrix(
  target: TypedArray,
  at: number,
  { matrices }: RenderItem,
  slot: number,
  mesh: Object3D,
): void {
  const { position, scale } = mesh;
  for (let from = slot * 16, to = at * 16, end = to + 16; to < end; from += 4, to += 4) {
    const w = matrices[from + 3] ?? 0;
    target[to] = ((matrices[from] ?? 0) - position.x * w) * scale.x;
    target[to + 1] = (matrices[from + 1] ?? 0) - position.y * w;
    target[to + 2] = (matrices[from + 2] ?? 0) - position.z * w;
    target[to + 3] = w;
  }
}

function writeTint(colors: Float32Array, at: number, { tint, instances }: RenderItem, slot: number): void {
  const from = tint && tint.length > 3 ? (instances?.[slot] ?? 0) * 3 : 0;
  for (let i = 0; i < 3; i++) colors[at * 3 + i] = tint?.[from + i] ?? 1;
}

/**
 * Copies of one geometry in one material, in a single draw call. Mirrored copies need a second, because
 * they wind the other way.
 */
export class InstanceGroup {
  renderItems: RenderItem[] = [];
  /** When set, nothing else is drawn or picked. */
  isolated: Picked | null = null;
  /** The bounds of all the items, drawn or not. */
  readonly bounds = new Box3();
  private drawn: readonly RenderItem[] = [];
  private readonly meshes = new Map<boolean, InstancedMesh>();

  constructor(
    private readonly parent: Object3D,
    readonly geometry: BufferGeometry,
    private material: Material,
    private readonly depthMaterial?: Material,
  ) {}

  /** Call after changing the geometry, the items, their matrices or `isolated`. */
  update(): void {
    const { isolated, renderItems } = this;
    this.drawn = isolated ? selectedItems(renderItems, isolated.path, isolated.instance) : renderItems;
    let [plain, mirrored] = [0, 0];
    this.bounds.copy(boundsOfItems(this.geometry, this.renderItems));
    if (!this.bounds.isEmpty()) {
      forEachInstance(this.drawn, (_item, _slot, isMirrored) => (isMirrored ? mirrored++ : plain++));
    }
    this.fill(false, plain);
    this.fill(true, mirrored);
  }

  /** Call also after editing the material, which may have become transparent. */
  setMaterial(material: Material): void {
    this.material = material;
    for (const mesh of this.meshes.values()) {
      mesh.material = material;
      mesh.castShadow = !material.transparent && material.alphaTest === 0;
    }
  }

  /** Null where the mesh is not one of these. */
  pickedAt(mesh: Object3D, instanceId: number): Picked | null {
    let picked: Picked | null = null;
    for (const [isMirrored, own] of this.meshes) {
      let count = 0;
      forEachInstance(own === mesh ? this.drawn : [], ({ item: { path }, instances }, slot, mirrors) => {
        if (mirrors !== isMirrored || count++ !== instanceId) return;
        const instance = instances?.[slot];
        picked = instance === undefined ? { path } : { path, instance };
      });
    }
    return picked;
  }

  dispose(): void {
    for (const mesh of this.meshes.values()) mesh.removeFromParent().dispose();
    this.meshes.clear();
  }

  private fill(isMirrored: boolean, count: number): void {
    const mesh = this.meshFor(isMirrored, count);
    if (!mesh) return;
    mesh.count = count;
    mesh.visible = count > 0;
    // Instance matrices are single precision, so they are measured from nearby, not from the origin.
    this.bounds.getCenter(mesh.position);
    mesh.updateMatrix();
    // A ray may be cast before the next frame is drawn.
    mesh.matrixWorld.multiplyMatrices(this.parent.matrixWorld, mesh.matrix);
    mesh.boundingBox = null;
    mesh.boundingSphere = new Sphere(new Vector3(), this.bounds.getSize(size).length() / 2);
    if (count === 0) return;

    if (this.renderItems.some(({ tint }) => tint)) {
      mesh.instanceColor ??= new InstancedBufferAttribute(new Float32Array(mesh.instanceMatrix.count * 3), 3);
    }
    const colors = mesh.instanceColor?.array;
    let at = 0;
    forEachInstance(this.drawn, (renderItem, slot, mirrors) => {
      if (mirrors !== isMirrored) return;
      if (colors instanceof Float32Array) writeTint(colors, at, renderItem, slot);
      writeMatrix(mesh.instanceMatrix.array, at++, renderItem, slot, mesh);
    });
    mesh.instanceMatrix.needsUpdate = true;
    if (mesh.instanceColor) mesh.instanceColor.needsUpdate = true;
  }

  private meshFor(isMirrored: boolean, count: number): InstancedMesh | undefined {
    const old = this.meshes.get(isMirrored);
    if (count <= (old?.instanceMatrix.count ?? 0)) return old;
    // Given a count, three would fill in that many matrices.
    const mesh = old ?? new InstancedMesh(this.geometry, this.material, 0);
    // The mesh itself is kept, with whatever its user has set on it. This frees only its instance buffers.
    old?.dispose();
    mesh.instanceMatrix = new InstancedBufferAttribute(new Float32Array(count * 16), 16);
    mesh.instanceColor = null;
    if (old) return old;
    mesh.scale.x = isMirrored ? -1 : 1;
    mesh.matrixAutoUpdate = false;
    mesh.receiveShadow = true;
    mesh.customDepthMaterial = this.depthMaterial;
    this.meshes.set(isMirrored, mesh);
    this.setMaterial(this.material);
    this.parent.add(mesh);
    return mesh;
  }
}
