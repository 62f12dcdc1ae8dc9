import type { LucideIcon } from "lucide-react";
import type { Messages, PlainKey } from "../messages/messages.ts";
import type { OpenScene } from "./open-scene.ts";
import type { Viewer } from "./viewer.ts";

/** What a feature gives the app. Its panels are listed in `app/panels.tsx`. */
export interface Feature {
  /** In the order of the keyboard help. */
  readonly commands?: readonly Command<unknown>[];
  /** Called once for each viewer. */
  start?(viewer: Viewer): void;
  /** Called for each scene as it opens. */
  openScene?(scene: OpenScene): void;
}

/** A part of the page in which keys work. `Target` is what that part hands to its commands. */
export interface Scope<Target = void> {
  /** Heads its keys in the keyboard help. Without it, they aren't listed. */
  readonly heading?: PlainKey;
  /** Follows them there. */
  readonly note?: PlainKey;
  /** Its keys work anywhere in the viewer, dialogs aside. In a text field, only function keys do. */
  readonly isGlobal?: boolean;
  /** Its Left and Right keys change places where the layout runs right to left, as a tree's do. */
  readonly isMirrored?: boolean;
  /** Never set: it only carries the type. */
  readonly target?: Target;
}

/** Something that the user can do. It drives the keys, the button, `aria-keyshortcuts` and the keyboard help. */
export interface Command<Target = void> {
  readonly scope: Scope<Target>;
  /** As in `aria-keyshortcuts`: "N", "Shift+ArrowRight". "Mod" stands for Control or Command. */
  readonly keys?: readonly string[];
  /** Further keys, which the help leaves out. */
  readonly aliases?: readonly string[];
  /** Names its button. */
  readonly label?: PlainKey | ((scene: OpenScene, messages: Messages) => string);
  /** Its words in the help, where they aren't its label. Neighbours with the same words share a row. */
  readonly help?: PlainKey;
  icon?(scene: OpenScene): LucideIcon;
  /** While this is false, its keys do nothing and its button is disabled. */
  when?(scene: OpenScene, target: Target): boolean;
  /** Makes its button a toggle. */
  pressed?(scene: OpenScene): boolean;
  /** `origin` is where the key or the click came from. A key that its control handles itself has no `run`. */
  run?(scene: OpenScene, target: Target, origin: EventTarget | null): unknown;
}

/** Types a command by its scope, inside a list that mixes scopes. */
export const command = <Target>(definition: Command<Target>) => definition;
