import { isUrl } from "../../../../asset-path.ts";
import type { Json } from "./json.ts";

export const isDataUri = (uri: string) => /^data:/i.test(uri);

/** The asset path that a URI means. One that is not validly encoded is taken as it is written. */
export function assetPathOf(uri: string): string {
  if (isUrl(uri)) return uri;
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

/** The bytes of an object's `data:` URI. */
export function decodeDataUri(owner: Json, uri: string): Uint8Array {
  const comma = uri.indexOf(",");
  if (comma < 0) throw owner.fault("has no data", "uri");
  let text = uri
    .slice(comma + 1)
    .replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  try {
    if (/;base64$/i.test(uri.slice(0, comma))) text = atob(text);
  } catch {
    throw owner.fault("is not valid base64", "uri");
  }
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
