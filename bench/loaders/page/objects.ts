import { StageLoader } from "../../../src/three.ts";
import type { Contestant } from "./contestant.ts";

export const start: Contestant["start"] = async () => async (bytes) => {
  const { scene, identify, dispose } = await new StageLoader().parseAsync(bytes);
  return {
    scene,
    primOf: (object, instanceId) => JSON.stringify(identify({ object, instanceId })),
    dispose,
  };
};
