import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { applyDraft } from "../../src/authoring/edits/index.ts";
import { overlayText, savePackage } from "../../src/authoring/saving/index.ts";
import { run } from "../../src/cli/run.ts";
import { fileReader } from "../../src/readers/file-reader.ts";
import { writeUsda } from "../../src/usd/formats/usda/write/write-usda.ts";
import { AssetPath, AssetStore, openStage } from "../../src/usd/index.ts";
import { awkwardDraft } from "../authoring/saving/awkward-text.ts";
import { diceOf } from "./dice.ts";
import { differences } from "./differences.ts";

const METADATA =
  `defaultPrim upAxis metersPerUnit kilogramsPerUnit startTimeCode endTimeCode timeCodesPerSecond
  framesPerSecond framePrecision customLayerData expressionVariables documentation comment
  renderSettingsPrimPath colorManagementSystem fallbackPrimTypes language`.split(/\s+/);

const CUE = '"Tea" & \\cake 🍰\nשלום';

const reader = fileReader("/");
export const written = { overlays: 0, annotations: 0, packages: 0, foretoldComplaints: 0 };

function plain(value) {
  if (value instanceof AssetPath) return "asset";
  if (value instanceof Map)
    return Object.fromEntries([...value].map(([key, entry]) => [key, plain(entry.value)]));
  return typeof value === "object" ? Array.from(value, plain) : (value ?? null);
}

function textsOf(prim) {
  const attributes = prim.propertyNames
    .filter((name) => /^(accessibility|semantics):/.test(name))
    .flatMap((name) => prim.attribute(name) ?? []);
  return Object.fromEntries(
    attributes.map((attribute) => [
      attribute.name,
      {
        default: plain(attribute.get()),
        samples: attribute.timeSamples.map((time) => [time, plain(attribute.get(time))]),
      },
    ]),
  );
}

/** What the author saw before saving, in the oracle's form. */
function wordsOf(stage) {
  const keys = METADATA.filter((key) => stage.metadata(key) !== undefined);
  const prims = [...stage.traverse()].map((prim) => [
    prim.path,
    {
      type: prim.typeName,
      schemas: prim.appliedSchemas.filter((name) => /^(Accessibility|Semantics)/.test(name)).toSorted(),
      texts: textsOf(prim),
    },
  ]);
  return {
    metadata: Object.fromEntries(keys.map((key) => [key, plain(stage.metadata(key))])),
    prims: Object.fromEntries(prims),
  };
}

/** A validator may complain only of a file that we warned about ourselves. */
async function readBack(oracle, file, stage, warnings = [], isModel = false) {
  const { error, complaints, ...read } = await oracle.ask({ file, keys: METADATA, is_model: isModel });
  if (error) return [`${file}: ${error}`];
  const warned = warnings.map(({ message }) => message).join("\n");
  const isForetold = ([, message]) =>
    (message.match(/[^/'[\]]+\.\w+(?=['\]])/g) ?? []).some(
      (name) => !name.endsWith(".usdz") && warned.includes(name),
    );
  written.foretoldComplaints += complaints.filter(isForetold).length;
  return [
    ...differences(wordsOf(stage), read, file, 1e-12),
    ...complaints
      .filter((complaint) => !isForetold(complaint))
      .map((complaint) => `${file}: ${complaint.join(": ")}`),
  ];
}

async function edited(file, seed) {
  const stage = await openStage(file, { reader });
  const { path } = stage.defaultPrim ?? stage.pseudoRoot.children[0];
  const draft = awkwardDraft(diceOf(seed), path, `take${seed}`);
  await applyDraft(stage, draft);
  return { stage, draft, path };
}

/** Runs `compare` in a new folder, which is kept if anything differs. */
async function inFolder(compare) {
  const folder = mkdtempSync(join(tmpdir(), "stagevoice-"));
  const found = await compare(folder);
  if (!found?.length) rmSync(folder, { recursive: true });
  return found;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

async function compareLayersOver(oracle, file, folder, seed) {
  const { stage, draft, path } = await edited(file, seed);
  const overlay = join(folder, `overlay-${seed}.usda`);
  writeFileSync(overlay, overlayText(stage, draft, `./${relative(folder, file)}`));
  written.overlays++;
  return [
    ...(await readBack(oracle, overlay, stage)),
    ...(await compareAnnotated(oracle, file, path, folder)),
  ];
}

/** The cue must be where the file of cues says, and all else as our own engine reads it. */
async function compareAnnotated(oracle, file, path, folder) {
  const output = join(folder, `annotated-${written.annotations++}.usda`);
  writeFileSync(
    join(folder, "cues.vtt"),
    `WEBVTT\n\n00:00.500 --> 00:01.250\n${CUE.replace("&", "&amp;")}\n`,
  );
  let said = "";
  const stream = { write: (text) => (said += text) };
  const args = ["annotate", file, "--vtt", "cues.vtt", "--prim", path, "--instance", "notes", "-o", output];
  const env = { stdout: stream, stderr: stream, workingFolder: folder, uninterrupted: (work) => work() };
  if ((await run(args, env)) !== 0) return [said];
  const stage = await openStage(output, { reader });
  const samples = textsOf(stage.primAt(path))["semantics:captions:notes"]?.samples ?? [];
  const seconds = samples.map(([time, text]) => [(time - samples[0][0]) / stage.timeCodesPerSecond, text]);
  const expected = [
    [0, ""],
    [0.5, CUE],
    [1.25, ""],
  ];
  return [...differences(expected, seconds, output), ...(await readBack(oracle, output, stage))];
}

/**
 * Saves a scene as a package, saves that package again, and writes layers over the result. A layer over the
 * scene itself is compared only if `isStandard`, since usd-core must read the original through it.
 */
export function compareWritten(oracle, { file, isStandard, isModel, seed }) {
  return inFolder(async (folder) => {
    const found = isStandard ? await compareLayersOver(oracle, file, folder, seed) : [];
    let source = file;
    for (const round of [1, 2]) {
      const { stage, draft } = await edited(source, seed + round);
      const { name, bytes, diagnostics } = await savePackage(stage, reader, draft);
      source = join(folder, name);
      writeFileSync(source, bytes);
      written.packages++;
      found.push(...(await readBack(oracle, source, stage, diagnostics, isModel)));
    }
    return [...found, ...(await compareLayersOver(oracle, source, folder, seed + 3))];
  });
}

/** Undefined where usd-core refuses the original. */
export function compareRewritten(oracle, file) {
  return inFolder(async (folder) => {
    const copy = join(folder, "copy.usda");
    const text = await new AssetStore(reader).openLayer(file).then(writeUsda, String);
    writeFileSync(copy, text);
    const { refused, error, differences } = await oracle.ask({ file, copy });
    return refused ? undefined : (differences ?? [error]).map((difference) => `${copy}: ${difference}`);
  });
}
