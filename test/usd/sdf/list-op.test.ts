import { expect, test } from "vitest";
import { composeListOps, ListOp } from "../../../src/usd/sdf/list-op.ts";

const overAbc = (edits) => composeListOps([new ListOp(edits), new ListOp({ explicit: [..."abc"] })]).join("");

test.each([
  [{ prepended: [..."cx"] }, "cxab"],
  [{ appended: [..."ax"] }, "bcax"],
  [{ added: [..."ax"] }, "abcx"],
  [{ deleted: ["b"] }, "ac"],
  [{ deleted: ["b"], appended: ["b"] }, "acb"],
  [{ ordered: [..."ca"] }, "cab"],
  [{ ordered: [..."cb"] }, "acb"],
  [{ explicit: [], appended: ["x"] }, ""],
])("%j over abc gives %j", (edits, result) => {
  expect(overAbc(edits)).toBe(result);
});
