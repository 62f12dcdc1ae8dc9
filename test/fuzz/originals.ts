import { readdirSync, readFileSync } from "node:fs";
import { encode } from "fast-png";
import { bytesOf } from "../usd/formats/plain-layer.ts";

const checkout = new URL("../../", import.meta.url);
const FOLDERS = [
  "test/fuzz/fixtures",
  "test/usd/formats/fixtures",
  "test/loader/fixtures",
  "test/docs/files",
  "public/sample",
];

/** The project's own scene files, by name. */
export const FIXTURES = new Map(
  FOLDERS.flatMap((folder) =>
    readdirSync(new URL(folder, checkout))
      .filter((name) => /\.(usd[acz]|png)$/.test(name))
      .sort()
      .map((name) => [name, new Uint8Array(readFileSync(new URL(`${folder}/${name}`, checkout)))]),
  ),
);
FIXTURES.set("paint.png", encode({ width: 2, height: 2, data: new Uint8Array(16).fill(200) }));
FIXTURES.set("knock.wav", bytesOf("RIFF"));

/** The sample's layers are slow to try, so they come up less often than the rest. */
export function pickFixture(dice, extension) {
  const isAnySize = dice.chance(0.05);
  const names = [...FIXTURES.keys()].filter(
    (name) => name.endsWith(extension) && (isAnySize || FIXTURES.get(name).length < 8000),
  );
  const richest = `words${extension}`;
  return FIXTURES.has(richest) && dice.chance(0.4) ? richest : dice.pick(names);
}
