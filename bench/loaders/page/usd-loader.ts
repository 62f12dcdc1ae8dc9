import type { Group } from "three";
import { USDLoader } from "three/addons/loaders/USDLoader.js";
import type { Contestant } from "./contestant.ts";

export const start: Contestant["start"] = async () => async (bytes) => {
  const scene = await new Promise<Group>((resolve, reject) =>
    new USDLoader().parse(bytes, "", resolve, reject),
  );
  return { scene };
};
