import type { Prim } from "../../../usd/index.ts";
import { dimensionsOf } from "../../images/dimensions.ts";
import { iconOf } from "./hints.ts";

const MAX_BYTES = 2 ** 21;

/** Format comes from content. */
const SIGNATURES = Object.entries({
  "image/png": /^.PNG/s,
  "image/jpeg": /^\xff\xd8\xff/,
  "image/gif": /^GIF8/,
  "image/webp": /^RIFF.{4}WEBP/s,
  "image/svg+xml": /<svg[\s>]/,
});

/** A node's icon as a `data:` URL, from which an SVG can run no script on our origin. Null if it is no image. */
export async function readIcon(prim: Prim): Promise<string | null> {
  const identifier = iconOf(prim);
  const bytes = identifier && (await prim.stage.readAsset(identifier).catch(() => undefined));
  if (!bytes || bytes.length > MAX_BYTES) return null;
  const content = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  const [type] = SIGNATURES.find(([, signature]) => signature.test(content.slice(0, 1024))) ?? [];
  const { width = Infinity, height = Infinity } = dimensionsOf(bytes) ?? {};
  const fits = type === "image/svg+xml" || Math.max(width, height) <= prim.stage.limits.textureSize;
  return type && fits ? `data:${type};base64,${btoa(content)}` : null;
}
