import { type BufferGeometry, InstancedMesh, type Material, Mesh, Object3D, Texture } from "three";
import type { Loaded } from "./contestant.ts";

/** What a load gave, by which two loaders' work is compared. */
export interface Census {
  readonly meshes: number;
  readonly triangles: number;
  readonly images: number;
}

function meshesUnder(root: Object3D): Mesh[] {
  const meshes: Mesh[] = [];
  root.traverseVisible((object) => object instanceof Mesh && meshes.push(object));
  return meshes;
}

function imagesUnder(root: Object3D): Set<unknown> {
  const materials: Material[] = meshesUnder(root).flatMap(({ material }) => material);
  const textures = materials.flatMap(Object.values).filter((value) => value instanceof Texture);
  return new Set(textures.map(({ image }) => image).filter(Boolean));
}

/** The peers stop when an image's bytes have come. Ours are decoded by then, so theirs are made to be. */
export async function decodeImages(root: Object3D): Promise<void> {
  const elements = [...imagesUnder(root)].filter((image) => image instanceof HTMLImageElement);
  await Promise.all(elements.map((image) => image.decode()));
}

function trianglesOf({ index, attributes }: BufferGeometry): number {
  return (index ?? attributes.position ?? { count: 0 }).count / 3;
}

export function censusOf({ scene, primOf = (mesh) => mesh }: Loaded): Census {
  const root = scene ?? new Object3D();
  const prims = new Set<unknown>();
  let triangles = 0;
  for (const mesh of meshesUnder(root)) {
    const each = trianglesOf(mesh.geometry);
    const copies = mesh instanceof InstancedMesh ? mesh.count : 1;
    for (let copy = 0; each > 0 && copy < copies; copy++) prims.add(primOf(mesh, copy));
    triangles += each * copies;
  }
  return { meshes: prims.size, triangles, images: imagesUnder(root).size };
}
