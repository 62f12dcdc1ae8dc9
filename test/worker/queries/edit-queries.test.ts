import { expect, test } from "vitest";
import { createSceneHost } from "../../../src/worker/host/scene-host.ts";
import { pickedLayers } from "../picked-layers.ts";

async function opened() {
  const host = createSceneHost("http://localhost");
  const files = pickedLayers({ "a.usda": 'def "A" {}\ndef "B" {}' });
  await host.open({ source: { files }, lang: "en", variants: [] }, () => {});
  const change = (wanted) => host.queries.change(wanted, { tree: {} });
  return {
    ...host.queries,
    change,
    edit: (edit) => change({ edits: [edit] }),
    setDraft: (draft) => change({ draft }),
  };
}

const labelling = (path, label) => ({
  kind: "words",
  path,
  lang: null,
  purposes: [{ purpose: "default", label }],
});

test("edits that are sent together all count, a refusal between them too, and can be undone", async () => {
  const queries = await opened();
  const edits = [labelling("/A", "Cup"), labelling("/Gone", "x"), labelling("/B", "Pot")];
  const [first, refused] = await Promise.all(edits.map(queries.edit));
  const labels = async () => (await queries.tree({})).entries.map(({ label }) => label.text);
  expect(refused).toMatchObject({ status: "failed", problem: { code: "edit-prim-missing" } });
  expect(await labels()).toEqual(["Cup", "Pot"]);
  await queries.setDraft(first.draft);
  expect(await labels()).toEqual(["Cup", "B"]);
  expect((await queries.primForm("/A", null)).own.purposes[0].label).toBe("Cup");
});

test("a draft for a prim that is gone is kept and reported, and a damaged one is refused", async () => {
  const queries = await opened();
  const draft = { prims: [{ path: "/Gone", apiSchemas: [], attributes: [], instanceable: false }] };
  const overview = { primCount: 2, diagnostics: [{ code: "edit-stranded", path: "/Gone" }] };
  expect(await queries.setDraft(draft)).toMatchObject({ draft, overview });
  expect(await queries.setDraft({ prims: 3 })).toMatchObject({ problem: { code: "draft-invalid" } });
});

test("a refused edit takes back those that came with it", async () => {
  const queries = await opened();
  await queries.edit(labelling("/B", "Pot"));
  const result = await queries.change({ edits: [labelling("/A", "Cup"), labelling("/Gone", "x")] });
  expect(result).toMatchObject({ status: "failed", problem: { code: "edit-prim-missing" } });
  const { tree, draft } = await queries.change({});
  expect(tree.entries.map(({ label }) => label.text)).toEqual(["A", "Pot"]);
  expect(draft.prims.map(({ path }) => path)).toEqual(["/B"]);
});
