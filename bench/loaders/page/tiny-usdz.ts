import { Group } from "three";
import { type NativeScene, TinyUSDZLoader } from "tinyusdz/TinyUSDZLoader.js";
import { TinyUSDZLoaderUtils as builder } from "tinyusdz/TinyUSDZLoaderUtils.js";
import type { Contestant } from "./contestant.ts";

/** It starts to load textures, but offers no way to wait for them. */
function watchTextures(): Promise<unknown>[] {
  const loads: Promise<unknown>[] = [];
  const getTexture = builder.getTextureFromUSD.bind(builder);
  builder.getTextureFromUSD = (scene, id) => {
    const load = getTexture(scene, id);
    loads.push(load);
    return load;
  };
  return loads;
}

export const start: Contestant["start"] = async () => {
  const loader = await new TinyUSDZLoader().init();
  const textures = watchTextures();
  return async (bytes, name) => {
    const native = await new Promise<NativeScene>((resolve, reject) =>
      loader.parse(new Uint8Array(bytes), name, resolve, reject),
    );
    const [scene, material] = [new Group(), builder.createDefaultMaterial()];
    for (let root = 0; root < native.numRootNodes(); root++)
      scene.add(builder.buildThreeNode(native.getRootNode(root), material, native, {}));
    await Promise.allSettled(textures.splice(0));
    return { scene, dispose: () => native.delete() };
  };
};
