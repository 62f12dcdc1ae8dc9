import { type Diagnostic, type Path, type Prim, type Stage, UsdError } from "../../usd/index.ts";
import { withoutInstancing } from "./opinions.ts";
import type { Draft } from "./types.ts";

/** From the root prim down to the prim itself. */
function lineage(prim: Prim): Prim[] {
  return prim.parent ? [...lineage(prim.parent), prim] : [];
}

function existing(stage: Stage, path: Path): Prim | undefined {
  const prim = stage.primAt(path);
  return prim?.parent && prim.isDefined && prim.isActive ? prim : undefined;
}

export function primToEdit(stage: Stage, path: Path): Prim {
  const prim = existing(stage, path);
  if (prim) return prim;
  throw new UsdError({ code: "edit-prim-missing", message: `The scene has no prim at ${path}.`, path });
}

/** The outermost instance around a prim, which is the nearest prim that can be given words. */
export function instanceAround(prim: Prim): Prim | undefined {
  return prim.isInstanceProxy ? lineage(prim).find((each) => each.prototypeId !== undefined) : undefined;
}

export function checkOutsideInstances(prim: Prim): void {
  const instance = instanceAround(prim);
  if (!instance) return;
  throw new UsdError({
    code: "edit-inside-instance",
    message: `${prim.path} is inside the instance ${instance.path}, where nothing can be overridden. Describe ${instance.path} itself, stop it from being an instance, or edit the file that it references.`,
    path: prim.path,
  });
}

function split(draft: Draft, prims: readonly Prim[]): Draft {
  return prims.reduce((next, { path }) => withoutInstancing(next, path), draft);
}

/** Splits the prim, if it is an instance, and every instance around it. */
export function uninstance(draft: Draft, prim: Prim): Draft {
  return split(
    draft,
    lineage(prim).filter((each) => each.prototypeId !== undefined || each.isSplitInstance),
  );
}

/** A variant switch splits the instances around it, but is not saved, so an edit in there must split them too. */
export function keepingReachable(draft: Draft, prim: Prim): Draft {
  const above = lineage(prim).slice(0, -1);
  return split(
    draft,
    above.filter((each) => each.isSplitInstance),
  );
}

/** Warnings for the edits that have no effect on the stage as it is now. They stay in the draft. */
export function strandedEdits(stage: Stage, draft: Draft): Diagnostic[] {
  return draft.prims.flatMap(({ path }): Diagnostic[] => {
    const prim = existing(stage, path);
    const instance = prim && instanceAround(prim);
    if (prim && !instance) return [];
    const why = instance
      ? `it is inside the instance ${instance.path}`
      : "the scene has no such prim with the variants that are chosen";
    const message = `The edits to ${path} have no effect, because ${why}. They are kept, and will be saved.`;
    return [{ code: "edit-stranded", severity: "warning", message, path }];
  });
}
