import {
  type Box,
  diagonalOf,
  emptyBox,
  type GprimInstance,
  include,
  isUnitless,
  metersPerUnit,
  middleOf,
  padded,
  scatter,
  type Task,
  type Vector3,
} from "../../../../scene/index.ts";
import type { Rasterizer } from "../../../../scene/raster/index.ts";
import type { Prim, Stage } from "../../../../usd/index.ts";
import { boxOfAll, footprintOf, isOver, Piece, shareOf } from "./pieces.ts";
import { type Evidence, isCeiling, isFloor, isWithin, panelKindOf, shellKindOf } from "./rules.ts";
import { uprightOf } from "./surfaces.ts";

/** `walls` are several in one mesh, and a `dome` is all round, as a sky is. */
export type SettingKind = "floor" | "ground" | "wall" | "walls" | "ceiling" | "backdrop" | "dome";

/** The surfaces that a scene's subjects stand on, in front of or within. */
export interface Setting {
  /** The largest first. */
  readonly pieces: ReadonlyMap<Piece, SettingKind>;
  /** The largest of the rest, and a sample of the others. */
  readonly contents: readonly Piece[];
  /** Every instance that is not of the setting, largest first, and the box around them in the stage's axes. */
  readonly subjects: readonly GprimInstance[];
  readonly subjectBox: Box | undefined;
  /** For a prim that holds nothing but setting, the kind of its largest piece. */
  kindOf(prim: Prim): SettingKind | undefined;
}

/** This many of the largest instances are weighed, and as many of the rest. */
const MAX_PIECES = 300;
/** Without a name to go by, only this many of the largest can be the setting. */
const MAX_CANDIDATES = 24;
/** A piece is of about another's size from this share of it. */
const COMPARABLE = 0.3;
const NEVER: readonly unknown[] = ["item", "door", "window", "opening"];

/** Walls that are named so need not be alike in size, but together they must span the contents, and have no roof. */
function namedWalls(pieces: readonly Piece[], rest: readonly Piece[], camera: Vector3 | undefined): Piece[] {
  const walls = pieces.filter((piece) => piece.hint === "wall" && piece.panel);
  const around = boxOfAll(walls);
  const contents = rest.filter((piece) => !walls.includes(piece));
  if (walls.length < 2) return [];
  const loose = padded(around, diagonalOf(around) / 10);
  const isRoof = ({ box, isLevel }: Piece) =>
    !isLevel && middleOf(box)[2] > around[5] && footprintOf(box) > footprintOf(around) / 4;
  if (contents.some(isRoof) && !(camera && isWithin(around, camera))) return [];
  return contents.length === 0 || shareOf(contents, ({ box }) => isOver(loose, middleOf(box))) >= 0.7
    ? walls
    : [];
}

function* classify(pieces: readonly Piece[], metre: number, camera: Vector3 | undefined) {
  const kinds = new Map<Piece, SettingKind>();
  const ofKind = (...wanted: SettingKind[]) =>
    pieces.filter((piece) => wanted.some((kind) => kinds.get(piece) === kind));
  const rest = () => pieces.filter((piece) => !kinds.has(piece));
  const candidates = pieces.filter(
    ({ hint, instance }, i) =>
      !instance.copy && !NEVER.includes(hint) && (i < MAX_CANDIDATES || hint !== undefined),
  );
  const mayBeSetting = new Set(candidates);

  function evidenceFor(piece: Piece): Evidence {
    const isSlab = (other: Piece) =>
      mayBeSetting.has(other) && other.size >= COMPARABLE * piece.size && (other.isLevel || !!other.panel);
    const others = pieces.filter((other) => other !== piece);
    const panels = others.flatMap((other) => (isSlab(other) && other.panel) || []);
    return {
      contents: others.filter((other) => !kinds.has(other) && !isSlab(other)),
      others,
      panels,
      metre,
      camera,
    };
  }

  function* apply(rule: (piece: Piece, evidence: Evidence) => SettingKind | false | undefined): Task {
    for (const piece of candidates) {
      yield;
      // The setting is never small beside what it holds.
      const largest = pieces.find((other) => !kinds.has(other))?.size ?? 0;
      if (kinds.has(piece) || (piece.size < COMPARABLE * largest && !piece.hint)) continue;
      const kind = rule(piece, evidenceFor(piece));
      if (kind) kinds.set(piece, kind);
    }
  }

  yield* apply((piece, evidence) => {
    // A dome over nothing but a ground plane still has that in it.
    const contents =
      evidence.contents.length > 0 ? evidence.contents : rest().filter((other) => other !== piece);
    return shellKindOf(piece, { ...evidence, contents });
  });
  yield* apply((piece, evidence) => {
    // What lies on a floor is a rug or a stage, whatever it carries.
    const isOnFloor = ofKind("floor").some(
      ({ box }) => isOver(box, middleOf(piece.box)) && box[5] <= piece.box[5],
    );
    return (
      (!isOnFloor || piece.hint === "floor" || piece.hint === "ground") && isFloor(piece, evidence) && "floor"
    );
  });
  for (const wall of namedWalls(candidates, rest(), camera)) kinds.set(wall, "wall");
  yield* apply((piece, evidence) => {
    const tallest = Math.max(0, ...ofKind("wall", "walls").map(({ height }) => height));
    return piece.height >= 0.7 * tallest && panelKindOf(piece, evidence, ofKind("floor"));
  });
  yield* apply((piece, evidence) => isCeiling(piece, evidence, ofKind("wall", "walls")) && "ceiling");

  // A floor is the ground, unless it has walls or is called a floor.
  const isIndoors = ofKind("wall", "walls", "backdrop").length > 0;
  const named = (piece: Piece, kind: SettingKind) =>
    kind === "floor" && piece.hint !== "floor" && (piece.hint === "ground" || !isIndoors) ? "ground" : kind;
  return new Map(
    pieces.flatMap((piece) => {
      const kind = kinds.get(piece);
      return kind ? [[piece, named(piece, kind)] as const] : [];
    }),
  );
}

/** Tells the setting from the subjects by geometry, and by what each surface carries or encloses. */
export function* findSetting(
  stage: Stage,
  rasterizer: Rasterizer,
  camera: Vector3 | undefined,
): Task<Setting> {
  const upright = uprightOf(stage);
  const all = rasterizer.spatialIndex.of(stage.pseudoRoot);
  const bySize = all
    .map((instance) => ({ instance, size: diagonalOf(instance.box) }))
    .sort((a, b) => b.size - a.size);
  yield;
  const weighed = [...bySize.slice(0, MAX_PIECES), ...scatter(bySize.slice(MAX_PIECES), MAX_PIECES)].map(
    ({ instance }) => new Piece(instance, rasterizer, upright),
  );
  const pieces = yield* classify(
    all.length > 1 ? weighed : [],
    // With no units, nothing is known to be large enough to stand in.
    isUnitless(stage) ? Infinity : 1 / metersPerUnit(stage),
    camera && upright(camera),
  );
  const instances = new Set([...pieces.keys()].map(({ instance }) => instance));
  const subjects = bySize.map(({ instance }) => instance).filter((instance) => !instances.has(instance));

  const kinds = new Map<Prim, SettingKind>();
  for (const [{ instance }, kind] of pieces)
    for (let at: Prim | undefined = instance.prim; at && !kinds.has(at); at = at.parent) kinds.set(at, kind);
  const mixed = new Set<Prim>();
  for (const { prim } of kinds.size > 0 ? subjects : []) {
    for (let at: Prim | undefined = prim; at && !mixed.has(at); at = at.parent) mixed.add(at);
    yield;
  }
  for (const prim of kinds.keys()) if (mixed.has(prim)) kinds.delete(prim);
  return {
    pieces,
    contents: weighed.filter((piece) => !pieces.has(piece)),
    subjects,
    subjectBox:
      subjects.length > 0 ? subjects.reduce((box, each) => include(box, each.box), emptyBox()) : undefined,
    kindOf: (prim) => kinds.get(prim),
  };
}
