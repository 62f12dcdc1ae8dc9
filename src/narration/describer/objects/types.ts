import type { Prim } from "../../../usd/index.ts";
import type { Text } from "../../types.ts";
import type { SettingKind } from "./setting/setting.ts";

export type { SettingKind };

/** Objects that go by one name. */
export interface Group {
  /** Their name, without the numbers that tell them apart. */
  readonly name: Text;
  readonly members: Prim[];
  /** A point instancer counts as its instances. */
  readonly count: number;
  /** A layer that failed to load may hold more of them. */
  readonly isLowerBound: boolean;
  /** "8 pawns", or "at least 8 pawns"; for one alone, its name. */
  readonly text: Text;
}

/**
 * A stage's objects. An object is a prim that a person would name, alone or as a group. Wrappers, shading nodes and
 * prims that exporters add are not objects.
 */
export interface ObjectIndex {
  /** The objects that are part of no other. */
  readonly roots: readonly Prim[];
  isObject(prim: Prim): boolean;
  /** The object that a prim is or belongs to. */
  objectOf(prim: Prim): Prim | undefined;
  /** The nearest objects below a prim. */
  partsOf(prim: Prim): readonly Prim[];
  /** The nearest object above a prim. */
  wholeOf(prim: Prim): Prim | undefined;
  /** Its authored label, else the nearest meaningful name, else its shape or kind. */
  nameOf(prim: Prim): Text;
  /** For use inside a sentence: "the table", or in French « Table ». */
  refer(prim: Prim): string;
  /** Whether a verb agrees in the plural with what `refer` gives, as with "the wheels". */
  isPlural(prim: Prim): boolean;
  /**
   * Whether the file gives it no name, so that it goes by its shape or kind.
   * @internal
   */
  isUnnamed(prim: Prim): boolean;
  /** In the order of their first members. */
  groupsOf(prims: readonly Prim[]): Group[];
  /**
   * Higher for what matters more: by priority, then by an authored label, then by how much a viewer would notice it.
   * The setting comes after all else of its priority, unless it is labelled.
   */
  importanceOf(prim: Prim): number;
  /** What a prim is of the setting, such as a floor, a wall or a sky dome. Undefined if it holds anything else. */
  settingOf(prim: Prim): SettingKind | undefined;
}
