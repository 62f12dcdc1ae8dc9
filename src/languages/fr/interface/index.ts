import type { Translated } from "../../en/file-types.ts";
import type english from "../../en/interface/index.ts";
import audit from "./audit.ts";
import details from "./details.ts";
import editing from "./editing.ts";
import explore from "./explore.ts";
import graph from "./graph.ts";
import help from "./help.ts";
import opening from "./opening.ts";
import page from "./page.ts";
import playback from "./playback.ts";
import problems from "./problems.ts";
import search from "./search.ts";
import tree from "./tree.ts";
import viewport from "./viewport.ts";

/** The interface in French. The spaces before : ; ? ! and inside « » are no-break spaces. */
export default {
  ...audit,
  ...details,
  ...editing,
  ...explore,
  ...graph,
  ...help,
  ...opening,
  ...page,
  ...playback,
  ...problems,
  ...search,
  ...tree,
  ...viewport,
} satisfies Translated<typeof english>;
