import type english from "../../en/descriptions/shape.ts";
import type { Translated } from "../../en/file-types.ts";

export default {} satisfies Translated<typeof english>;
