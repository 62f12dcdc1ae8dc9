// The package has no types. These cover what the benchmark calls.

declare module "tinyusdz/TinyUSDZLoader.js" {
  export interface NativeScene {
    numRootNodes(): number;
    getRootNode(index: number): object;
    delete(): void;
  }
  export class TinyUSDZLoader {
    init(): Promise<this>;
    parse(
      bytes: Uint8Array,
      name: string,
      onLoad: (scene: NativeScene) => void,
      onError: (error: unknown) => void,
    ): void;
  }
}

declare module "tinyusdz/TinyUSDZLoaderUtils.js" {
  import type { Material, Object3D, Texture } from "three";
  export const TinyUSDZLoaderUtils: {
    createDefaultMaterial(): Material;
    buildThreeNode(node: object, material: Material, scene: object, options: object): Object3D;
    getTextureFromUSD(scene: object, id: number): Promise<Texture>;
  };
}
