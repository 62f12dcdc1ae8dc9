import type { Mesh, Object3D } from "three";

export interface Loaded {
  readonly scene?: Object3D;
  readonly words?: unknown;
  /** Tells which of the drawn copies are parts of one prim. Without it, each mesh is a prim. */
  primOf?(mesh: Mesh, copy: number): unknown;
  dispose?(): void;
}

/** A module of this shape is downloaded and started apart from the others. */
export interface Contestant {
  start(): Promise<(bytes: ArrayBuffer, name: string) => Promise<Loaded>>;
}
