import { MAY_BE_CUT_SHORT } from "../../decoding/unreadable.ts";
import type { ModelFile } from "../model-file.ts";
import { NumberList } from "../plain-mesh/number-list.ts";
import { TextScanner } from "../plain-mesh/text-scanner.ts";
import type { Solid } from "./solid.ts";

/** What exporters put in the place of a name. */
const SIGNATURE =
  /^(ascii|stl|no ?name(_\d+)?|vcg|OpenSCAD_Model|AssimpScene|Visualization Toolkit.*|(stl )?(file )?(exported|created|generated)\b.*)$/i;

const FRAME_WORDS = ["facet", "outer", "loop"];

function readSolid(scanner: TextScanner, file: ModelFile): Solid {
  const name = scanner.accept("solid") ? scanner.rest().replace(/^"(.*)"$/, "$1") : "";
  const corners = new NumberList(file.budget, Float32Array, 3);
  const counts = new NumberList(file.budget, Int32Array);
  const accept = (word: string) => scanner.accept(word);
  /** Some exporters write “end loop”. */
  const acceptEndOf = (word: string) => scanner.hasMore() && accept(word);
  let [open, isEnded] = [0, false];
  while (!isEnded && scanner.seekWord()) {
    if (accept("vertex")) {
      for (let axis = 0; axis < 3; axis++) corners.push(scanner.number());
      open++;
    } else if (accept("normal") || accept("color")) {
      // A facet is flat, so its corners give its normal, and more reliably.
      for (let axis = 0; axis < 3 && scanner.hasMore(); axis++) scanner.number();
    } else if (!FRAME_WORDS.some(accept)) {
      if (accept("end")) isEnded = acceptEndOf("solid");
      else if (!accept("endloop") && !accept("endfacet"))
        isEnded = accept("endsolid") || scanner.expected("“facet”, “vertex” or “endsolid”");
      if (open > 0) counts.push(open);
      open = 0;
    }
  }
  if (open > 0) scanner.fail("a facet is not closed");
  if (!isEnded) file.warn("file-damaged", `ends without “endsolid”. ${MAY_BE_CUT_SHORT}`);
  scanner.skipLine();
  return { name: SIGNATURE.test(name) ? undefined : name, corners: corners.array, counts: counts.array };
}

export function* readTextSolids(file: ModelFile): Iterable<Solid> {
  const scanner = new TextScanner(file.bytes, file.identifier, file.budget);
  while (scanner.seekWord()) yield readSolid(scanner, file);
}
