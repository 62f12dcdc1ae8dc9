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

export { grammar } from "./grammar.ts";

/** What descriptions are generated from, in English, in ICU message format. */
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
} as const;
