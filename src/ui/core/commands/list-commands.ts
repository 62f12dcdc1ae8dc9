import type { PlainKey } from "../messages/messages.ts";
import { type Command, command, type Scope } from "../state/feature.ts";

/** A list, toolbar or row of tabs whose items share one tab stop. */
export interface ListTarget {
  readonly index: number;
  readonly count: number;
  moveTo(index: number): void;
  /** Called in place of a move back from the first item. */
  leave?(): void;
}

interface ListOptions {
  /** A row takes Left and Right, and wraps round. A column takes Up and Down. */
  readonly isRow?: boolean;
  /** How far Page Up and Page Down go. Without it, they aren't taken. */
  readonly pageSize?: number;
  readonly help?: Partial<Record<"step" | "page" | "ends", PlainKey>>;
}

/** The keys that move through a list, as the WAI-ARIA patterns have them. */
export function listCommands<Target extends ListTarget>(
  scope: Scope<Target>,
  { isRow = false, pageSize, help = {} }: ListOptions,
): Command<Target>[] {
  const move = (key: string, kind: keyof typeof help, by: number): Command<Target> => ({
    scope,
    keys: [key],
    ...(help[kind] && { help: help[kind] }),
    run(_, { index, count, moveTo, leave }) {
      const to = index + by;
      if (kind === "step" && isRow) moveTo((to + count) % count);
      else if (kind === "step" && to < 0 && leave) leave();
      else moveTo(Math.max(0, Math.min(to, count - 1)));
    },
  });
  return [
    move(isRow ? "ArrowLeft" : "ArrowUp", "step", -1),
    move(isRow ? "ArrowRight" : "ArrowDown", "step", 1),
    ...(pageSize ? [move("PageUp", "page", -pageSize), move("PageDown", "page", pageSize)] : []),
    move("Home", "ends", -Infinity),
    move("End", "ends", Infinity),
  ];
}

/** A toolbar, or a row of tabs. */
export const TOOLBAR: Scope<ListTarget> = { isMirrored: true };

/** Something that Escape closes, by calling the target. */
export const DISMISSIBLE: Scope<() => void> = {};

/** The keys of the widgets that several features use. */
export const WIDGET_COMMANDS: readonly Command<unknown>[] = [
  ...listCommands(TOOLBAR, { isRow: true }),
  command({ scope: DISMISSIBLE, keys: ["Escape"], run: (_, dismiss) => dismiss() }),
];
