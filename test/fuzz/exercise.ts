import { auditStage } from "../../src/authoring/audit/index.ts";
import { describeStage, diagnosticsOf, narrate, toWebVtt } from "../../src/narration/index.ts";
import { createRenderSceneSource } from "../../src/scene/index.ts";
import { AssetStore, asProblem, dumpStage, openStage, UsdError, walkLayers } from "../../src/usd/index.ts";
import { FIXTURES } from "./originals.ts";

/** How the JavaScript engine words its own errors, which a diagnostic must never pass on. */
const INTERNAL =
  /Cannot read prop|is not a function|is not iterable|call stack size|Invalid (typed )?array|Invalid string length|outside the bounds|allocation failed|Cannot (convert|mix|destructure)|(Type|Range)Error|has too long a value/;

function vet(diagnostics) {
  const dressedUp = diagnostics.find(({ message }) => INTERNAL.test(message));
  if (dressedUp) throw new Error(`An internal error is passed on as ${dressedUp.code}: ${dressedUp.message}`);
}

const accept = (error) => vet([asProblem(error).diagnostic]);

function readerOf(files) {
  return {
    async read(name) {
      const bytes = files.get(name) ?? FIXTURES.get(name);
      if (!bytes) throw new UsdError({ code: "file-missing", message: `${name} was not found.` });
      return bytes;
    },
  };
}

function forceValues(prim) {
  for (const spec of [prim, ...prim.properties.values()]) {
    for (const field of spec.fieldNames()) {
      try {
        const value = spec.get(field);
        if (field === "timeSamples") for (let at = 0; at < value.times.length; at++) value.valueAt(at);
      } catch (error) {
        accept(error);
      }
    }
  }
  for (const group of [prim.children, ...prim.variantSets.values()]) group.forEach(forceValues);
}

async function draw(stage, { start, end }) {
  // A clock that stands still puts as much as it can in each batch, whatever the machine's speed.
  const source = createRenderSceneSource(stage, () => 0);
  await source.begin(start);
  for (let isDone = false; !isDone; ) {
    const batch = await source.nextBatch();
    vet(batch.diagnostics);
    isDone = batch.isLast;
  }
  await source.poseAt(end);
}

async function query(stage, isThorough) {
  const narration = narrate(stage, "en");
  const { start, end } = narration.timeline;
  for (const time of [undefined, start / 2 + end / 2]) Array.from(await dumpStage(stage, time));
  toWebVtt(narration.cues, ({ path }) => path);
  if (isThorough) {
    await describeStage(stage, narration);
    vet((await auditStage(stage)).findings);
    await draw(stage, narration.timeline);
  }
  vet(diagnosticsOf(stage, narration));
}

/** Says whether the input opened. Rejects if it led to anything but a scene or a diagnostic. */
export async function exercise({ root, files, isThorough }) {
  const reader = readerOf(files);
  const stage = await openStage(root, { reader }).catch(accept);
  if (!stage) return false;
  // Once a stage is open, nothing but a limit may refuse it.
  const acceptLimit = (error) => {
    if (!error?.diagnostic?.limit) throw error;
  };
  await query(stage, isThorough).catch(acceptLimit);
  try {
    for await (const { layer } of walkLayers(root, new AssetStore(reader))) {
      if (!(layer instanceof UsdError)) forceValues(layer.pseudoRoot);
    }
  } catch (error) {
    acceptLimit(error);
  }
  return true;
}
