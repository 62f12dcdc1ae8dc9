import type { ComponentProps } from "react";
import type { Command } from "../core/state/feature.ts";
import { useMessages, useScene, useSelector } from "../core/state/hooks.ts";
import { IconButton } from "./icon-button.tsx";

type Props = { readonly command: Command } & ComponentProps<"button">;

/** Only keys that work anywhere are told to screen readers, which would otherwise repeat them on every button. */
function shortcutsOf({ scope, keys }: Command): string | undefined {
  if (!scope.isGlobal) return undefined;
  return keys
    ?.flatMap((key) =>
      key.startsWith("Mod+") ? [key.replace("Mod", "Control"), key.replace("Mod", "Meta")] : key,
    )
    .join(" ");
}

/** Its label, and the attributes of its button. It is never `disabled`, which would drop the focus. */
export function useCommand(command: Command) {
  const scene = useScene();
  const messages = useMessages();
  const { label: name, when, pressed } = command;
  // Selectors run at every tick of playback, so a fixed label is formatted outside them.
  const changingLabel = useSelector(() => (typeof name === "function" ? name(scene, messages) : ""));
  const label = typeof name === "string" ? messages.text(name) : changingLabel;
  const isEnabled = useSelector(() => when?.(scene));
  const buttonProps: ComponentProps<"button"> = {
    "aria-disabled": when && !isEnabled,
    "aria-pressed": useSelector(() => pressed?.(scene)),
    "aria-keyshortcuts": shortcutsOf(command),
    onClick: ({ currentTarget }) => isEnabled !== false && command.run?.(scene, undefined, currentTarget),
  };
  return { label, buttonProps };
}

/** A button that shows only the command's icon. */
export function CommandButton({ command, ...rest }: Props) {
  const scene = useScene();
  const { label, buttonProps } = useCommand(command);
  const icon = useSelector(() => command.icon?.(scene));
  return icon && <IconButton icon={icon} label={label} {...buttonProps} {...rest} />;
}

export function CommandButtons({
  commands,
  ...rest
}: { commands: readonly Command[] } & ComponentProps<"button">) {
  // biome-ignore lint/suspicious/noArrayIndexKey: the list never changes.
  return commands.map((command, index) => <CommandButton key={index} command={command} {...rest} />);
}
