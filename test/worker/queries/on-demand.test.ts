import { expect, test, vi } from "vitest";
import { onDemand } from "../../../src/worker/queries/on-demand.ts";

test("code is loaded once, when first asked for, and again only after a failure", async () => {
  const load = vi
    .fn(async () => ({ double: async (n) => 2 * n }))
    .mockRejectedValueOnce(new Error("Offline"));
  const { double } = onDemand(load, ["double"]);
  expect(load).not.toHaveBeenCalled();
  await expect(double(1)).rejects.toThrow("Offline");
  expect(await Promise.all([double(2), double(3)])).toEqual([4, 6]);
  expect(load).toHaveBeenCalledTimes(2);
});
