import type english from "../../en/descriptions/index.ts";
import type { Translated } from "../../en/file-types.ts";
import appearance from "./appearance.ts";
import arrangement from "./arrangement.ts";
import equipment from "./equipment.ts";
import motion from "./motion.ts";
import physics from "./physics.ts";
import place from "./place.ts";
import shape from "./shape.ts";
import size from "./size.ts";
import things from "./things.ts";
import unsupported from "./unsupported.ts";

/** The same in French. A name from a file has no known gender, so no sentence agrees with one. */
export default {
  ...appearance,
  ...arrangement,
  ...equipment,
  ...motion,
  ...physics,
  ...place,
  ...shape,
  ...size,
  ...things,
  ...unsupported,
} satisfies Translated<typeof english>;
