import type { KeyboardEvent as ReactKeyboardEvent } from "react";
import type { Command, Scope } from "../state/feature.ts";
import type { OpenScene } from "../state/open-scene.ts";
import type { Viewer } from "../state/viewer.ts";
import { isRightToLeft, isTextField, mirrored, namesOf } from "./keys.ts";

function dispatch<Target>(
  scene: OpenScene,
  commands: readonly Command<Target>[],
  event: KeyboardEvent,
  target: Target,
  names = namesOf(event),
): boolean {
  // A part of the page that is further in has taken the key.
  if (event.defaultPrevented) return false;
  const withKey = (name: string) =>
    commands.filter(({ keys, aliases }) => keys?.includes(name) || aliases?.includes(name));
  const command = names.flatMap(withKey).find(({ when }) => when?.(scene, target) ?? true);
  if (!command?.run) return false;
  event.preventDefault();
  command.run(scene, target, event.target);
  return true;
}

/** Runs the command that has this key in a scope. True if there was one. */
export function pressKey(scene: OpenScene, scope: Scope, event: ReactKeyboardEvent): boolean;
export function pressKey<Target>(
  scene: OpenScene,
  scope: Scope<Target>,
  event: ReactKeyboardEvent,
  target: NoInfer<Target>,
): boolean;
export function pressKey(
  scene: OpenScene,
  scope: Scope<unknown>,
  event: ReactKeyboardEvent,
  target?: unknown,
): boolean {
  const commands = scene.viewer.commands.filter((command) => command.scope === scope);
  const names = namesOf(event.nativeEvent);
  const isMirrored = scope.isMirrored && /^Arrow(Left|Right)$/.test(event.key) && isRightToLeft(event.target);
  return dispatch(scene, commands, event.nativeEvent, target, isMirrored ? names.map(mirrored) : names);
}

/** For a key that is pressed anywhere in the viewer. */
export function pressGlobalKey({ scene, commands }: Viewer, event: KeyboardEvent): void {
  const { target, key } = event;
  if (!scene || (target instanceof Element && target.closest("dialog"))) return;
  // A function key types nothing on any keyboard. Any other may mean something to the field.
  if (isTextField(target) && !/^F\d/.test(key)) return;
  dispatch(
    scene,
    commands.filter(({ scope }) => scope.isGlobal),
    event,
    undefined,
  );
}
