import {
  Box3,
  type BufferGeometry,
  InstancedBufferAttribute,
  InstancedMesh,
  type Material,
  Matrix4,
  type Object3D,
  Sphere,
  Vector3,
} from "three";
import type { Item } from "../../scene/index.ts";

export interface Member {
  readonly item: Item;
  /** World matrices, end to end. */
  matrices: Float64Array;
}

const matrix = new Matrix4();
const box = new Box3();

/** Calls back with a matrix that is reused. One that is not finite can't be drawn. */
export function eachPlace(
  members: readonly Member[],
  visit: (place: Matrix4, item: Item, isMirrored: boolean) => void,
) {
  for (const { item, matrices } of members) {
    for (let at = 0; at < matrices.length; at += 16) {
      const determinant = matrix.fromArray(matrices, at).determinant();
      if (Number.isFinite(determinant)) visit(matrix, item, determinant < 0);
    }
  }
}

/**
 * Copies of one geometry in one material, in a single draw call. Mirrored copies need a second, because
 * they wind the other way.
 */
export class Instances {
  readonly members: Member[] = [];
  readonly bounds = new Box3();
  private readonly meshes = new Map<boolean, InstancedMesh>();
  private readonly items = new WeakMap<Object3D, Item[]>();

  constructor(
    private readonly parent: Object3D,
    readonly geometry: BufferGeometry,
    private readonly material: Material,
    private readonly depthMaterial?: Material,
  ) {}

  /** Call after changing the members or their matrices. */
  update(): void {
    let [plain, mirrored] = [0, 0];
    eachPlace(this.members, (_place, _item, isMirrored) => (isMirrored ? mirrored++ : plain++));
    this.bounds.copy(boundsOfMembers(this.geometry, this.members));
    this.fill(false, plain);
    this.fill(true, mirrored);
  }

  itemAt(mesh: Object3D, instance: number): Item | undefined {
    return this.items.get(mesh)?.[instance];
  }

  dispose(): void {
    for (const mesh of this.meshes.values()) mesh.removeFromParent().dispose();
  }

  private fill(isMirrored: boolean, count: number): void {
    const mesh = this.meshFor(isMirrored, count);
    if (!mesh) return;
    mesh.count = count;
    mesh.visible = count > 0;
    // Instance matrices are single precision, so they are measured from nearby, not from the origin.
    this.bounds.getCenter(mesh.position);
    mesh.updateMatrix();
    mesh.boundingBox = null;
    mesh.boundingSphere = new Sphere(new Vector3(), this.bounds.getSize(new Vector3()).length() / 2);
    const toMesh = mesh.matrix.clone().invert();
    const items: Item[] = [];
    eachPlace(count > 0 ? this.members : [], (place, item, mirrors) => {
      if (mirrors !== isMirrored) return;
      mesh.setMatrixAt(items.length, place.premultiply(toMesh));
      if (item.tint) mesh.instanceColor?.array.set(item.tint, items.length * 3);
      items.push(item);
    });
    this.items.set(mesh, items);
    mesh.instanceMatrix.needsUpdate = true;
    if (mesh.instanceColor) mesh.instanceColor.needsUpdate = true;
  }

  private meshFor(isMirrored: boolean, count: number): InstancedMesh | undefined {
    const old = this.meshes.get(isMirrored);
    if (count <= (old?.instanceMatrix.count ?? 0)) return old;
    old?.removeFromParent().dispose();
    const mesh = new InstancedMesh(this.geometry, this.material, count);
    if (this.members.some(({ item }) => item.tint)) {
      mesh.instanceColor = new InstancedBufferAttribute(new Float32Array(count * 3).fill(1), 3);
    }
    mesh.scale.x = isMirrored ? -1 : 1;
    mesh.matrixAutoUpdate = false;
    mesh.receiveShadow = true;
    mesh.customDepthMaterial = this.depthMaterial;
    mesh.castShadow = !this.material.transparent && this.material.alphaTest === 0;
    this.meshes.set(isMirrored, mesh);
    this.parent.add(mesh);
    return mesh;
  }
}

export function boundsOfMembers(geometry: BufferGeometry, members: readonly Member[]): Box3 {
  const bounds = new Box3();
  const local = geometry.boundingBox ?? new Box3();
  eachPlace(members, (place) => bounds.union(box.copy(local).applyMatrix4(place)));
  return bounds;
}
