import { resolveObjectURL } from "node:buffer";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { AnimationMixer, LoopOnce } from "three";
import { MeshoptDecoder } from "three/addons/libs/meshopt_decoder.module.js";
import { DRACOLoader } from "three/addons/loaders/DRACOLoader.js";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";

/** Runs the script of DRACOLoader's worker on this thread. */
class InlineWorker {
  constructor(url) {
    const self = { __proto__: globalThis, postMessage: (data) => this.onmessage({ data }) };
    this.listener = resolveObjectURL(url)
      .text()
      .then((script) =>
        new Function("self", "require", "__dirname", `let onmessage; ${script}; return onmessage;`)(
          self,
          createRequire(import.meta.url),
          ".",
        ),
      );
  }

  async postMessage(data) {
    (await this.listener)({ data });
  }
}

class DiskDracoLoader extends DRACOLoader {
  async _loadLibrary(url, type) {
    return type === "text" ? readFileSync(new URL(url), "utf8") : readFileSync(new URL(url));
  }
}

Object.assign(globalThis, { Worker: InlineWorker, ProgressEvent: class {} });

const dracoLoader = new DiskDracoLoader().setWorkerLimit(1);
const TEXTURE_PLUGINS = ["no-textures", "EXT_texture_webp", "EXT_texture_avif", "KHR_texture_basisu"];

/**
 * three.js's reading of a glTF file, without its images. `neighbour` gives the bytes of a file beside it.
 * `pose(clip, seconds)` gives the scene at a time of the animation with that index.
 */
export async function loadWithThree(bytes, neighbour) {
  const loader = new GLTFLoader().setDRACOLoader(dracoLoader).setMeshoptDecoder(MeshoptDecoder);
  for (const name of TEXTURE_PLUGINS) loader.register(() => ({ name, loadTexture: async () => null }));
  loader.manager.setURLModifier((url) =>
    url.startsWith("data:")
      ? url
      : `data:;base64,${Buffer.from(neighbour(decodeURIComponent(url))).toString("base64")}`,
  );
  const { scene, animations } = await loader.parseAsync(new Uint8Array(bytes).buffer, "");
  const mixer = new AnimationMixer(scene);
  return {
    durations: animations.map(({ duration }) => duration),
    pose(clip, seconds) {
      mixer.stopAllAction();
      const action = animations[clip] && mixer.clipAction(animations[clip]).setLoop(LoopOnce).play();
      if (action) action.clampWhenFinished = true;
      mixer.setTime(seconds);
      return scene;
    },
  };
}
