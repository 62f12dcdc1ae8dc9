import { type Zippable, zipSync } from "fflate";
import { UsdError } from "../../usd/index.ts";

const ALIGNMENT = 64;
const LOCAL_HEADER = 30;
const EXTRA_HEADER = 4;
/** The extra field that OpenUSD pads with. */
const PADDING = 0x1986;
/** Beyond these a zip needs its 64-bit form, which usdz lacks. */
const MAX_FILES = 0xffff;
const MAX_BYTES = 0xffffffff;

/** A zip in the given order, whose files are stored as they are, each at a multiple of 64 bytes. */
export function writeUsdz(entries: ReadonlyMap<string, Uint8Array>): Uint8Array {
  // A fixed date, so that a scene always gives the same bytes.
  const mtime = new Date(2000, 0, 1);
  const files: Zippable = {};
  let end = 0;
  for (const [name, bytes] of entries) {
    const header = end + LOCAL_HEADER + new TextEncoder().encode(name).length + EXTRA_HEADER;
    const start = Math.ceil(header / ALIGNMENT) * ALIGNMENT;
    files[name] = [bytes, { level: 0, mtime, extra: { [PADDING]: new Uint8Array(start - header) } }];
    end = start + bytes.length;
  }
  if (entries.size > MAX_FILES || end > MAX_BYTES) {
    throw new UsdError({
      code: "package-too-large",
      message: "A .usdz can't hold more than 4 GiB or 65,535 files. Save the edits as a layer instead.",
    });
  }
  return zipSync(files);
}
