import type english from "../../en/descriptions/arrangement.ts";
import type { Translated } from "../../en/file-types.ts";

export default {} satisfies Translated<typeof english>;
