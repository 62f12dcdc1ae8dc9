import { Box3, Raycaster, Vector3 } from "three";
import { loadRenderScene } from "../../src/render/objects/render-scene.ts";
import { createRenderSceneSource, transferablesOf } from "../../src/scene/index.ts";
import { rounded } from "../scene/render-scene/read-render-scene.ts";
import { stageOf } from "../usd/memory-stage.ts";

/** As if it came from a worker, which is left without the arrays. */
const sent = (result) => structuredClone(result, { transfer: transferablesOf(result) });

export const cornersOf = ({ min, max }) => [rounded(min.toArray()), rounded(max.toArray())];

/** Loads a render scene, with images that are sound unless their first byte is 0. */
export async function load(text, files = {}, options = {}) {
  const source = createRenderSceneSource(await stageOf(text, files));
  const messages = [];
  const renderScene = await loadRenderScene(
    { ...source, nextBatch: () => source.nextBatch().then(sent) },
    {
      time: 0,
      report: ({ message }) => messages.push(message),
      decodeImage: async ([isSound]) => (isSound ? { close() {} } : Promise.reject(new Error("Damaged"))),
      ...options,
    },
  );
  await renderScene.texturesLoaded();
  const pick = (x, y = 0, z = 50) =>
    renderScene.pick(new Raycaster(new Vector3(x, y, z), new Vector3(0, 0, -Math.sign(z))));
  return {
    renderScene,
    source,
    messages,
    meshes: renderScene.root.children,
    pick,
    pickAt: (x, y) => pick(x, y)?.path ?? null,
    seek: (time) => renderScene.setPose(sent(source.poseNow(time))),
    hull: (path, instance) => cornersOf(new Box3().setFromPoints(renderScene.hullOf(path, instance))),
  };
}
