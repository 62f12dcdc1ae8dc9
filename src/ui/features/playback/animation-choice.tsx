import { useId } from "react";
import { useMessages, useSceneState } from "../../core/state/hooks.ts";
import { useVariantChoice } from "../../core/state/use-variant-choice.ts";

/** A `select`, because a figure may have a hundred animations, and typing finds one by its name. */
export function AnimationChoice() {
  const { text } = useMessages();
  const animations = useSceneState(({ overview }) => overview.animations);
  const { wanted, choose } = useVariantChoice();
  const id = useId();
  if (!animations) return null;
  const { path, set, names, chosen } = animations;

  return (
    <div className="animation-choice">
      <label htmlFor={id}>{text("animation")}</label>
      <select
        id={id}
        value={wanted ?? chosen}
        onChange={({ currentTarget }) => choose({ path, set, variant: currentTarget.value })}
      >
        {names.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}
