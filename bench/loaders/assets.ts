import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { AssetStore, splitPackagePath, walkLayers } from "../../src/usd/index.ts";
import { type Arena, lap } from "./arena.ts";
import type { Census } from "./page/census.ts";

const PEERS = ["USDLoader", "tinyusdz"] as const;
export type Peer = (typeof PEERS)[number];

export interface Asset {
  readonly file: string;
  readonly format: "text" | "crate" | "package";
  /** Those that make of it what we do. */
  readonly peers: readonly Peer[];
}

export interface Selection {
  readonly assets: Asset[];
  /** Files, by the reason. */
  readonly leftOut: Map<string, string[]>;
}

function formatOf(bytes: Buffer): Asset["format"] {
  const start = bytes.toString("latin1", 0, 8);
  return start === "PXR-USDC" ? "crate" : start.startsWith("PK") ? "package" : "text";
}

async function namesOtherFiles(file: string, bytes: Uint8Array): Promise<boolean> {
  for await (const { links } of walkLayers(file, new AssetStore({ read: async () => bytes })))
    if (links.some(({ identifier }) => splitPackagePath(identifier)[0] !== file)) return true;
  return false;
}

const inWords = (census: Census | undefined) =>
  census ? `${census.meshes}/${census.triangles}/${census.images}` : "fails";

/** The rule looks at what each loader makes, and never at how long it takes. */
export async function selectAssets(folder: string, arena: Arena): Promise<Selection> {
  const files = (await readdir(folder, { recursive: true })).filter((file) => /\.usd[acz]?$/.test(file));
  const { assets, leftOut }: Selection = { assets: [], leftOut: new Map() };
  const leaveOut = (file: string, reason: string) =>
    leftOut.set(reason, [...(leftOut.get(reason) ?? []), file]);
  const seen = new Set<string>();
  await arena.withPage(async (page) => {
    for (const file of files.map((path) => path.replaceAll("\\", "/")).sort()) {
      const bytes = await readFile(join(folder, file));
      const hash = createHash("sha256").update(bytes).digest("hex");
      if (await namesOtherFiles(file, bytes)) leaveOut(file, "They name other files");
      else if (seen.has(hash)) leaveOut(file, "They are copies of others");
      else await compare(file, formatOf(bytes));
      seen.add(hash);
    }

    async function compare(file: string, format: Asset["format"]) {
      const { census: ours } = await lap(page, "objects", file);
      if (ours.triangles === 0) return leaveOut(file, "They have nothing to draw");
      const theirs: string[] = [];
      for (const peer of PEERS)
        theirs.push(inWords((await lap(page, peer, file).catch(() => undefined))?.census));
      const peers = PEERS.filter((_, i) => theirs[i] === inWords(ours));
      if (peers.length > 0) return assets.push({ file, format, peers });
      const reason = `No peer makes the same meshes/triangles/images (ours, ${PEERS.join(", ")})`;
      return leaveOut(`${file} (${[inWords(ours), ...theirs].join(", ")})`, reason);
    }
  });
  return { assets, leftOut };
}
