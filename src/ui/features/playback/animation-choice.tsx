import { useId, useState } from "react";
import { useMessages, useScene, useSceneState } from "../../core/state/hooks.ts";
import { selectVariant } from "../../core/state/language-and-variant.ts";

/** A `select`, because a figure may have a hundred animations, and typing finds one by its name. */
export function AnimationChoice() {
  const scene = useScene();
  const { text } = useMessages();
  const animations = useSceneState(({ overview }) => overview.animations);
  // Shown while the scene recomposes. Springing back to the old choice would be spoken.
  const [wanted, setWanted] = useState<string | null>(null);
  const id = useId();
  if (!animations) return null;
  const { path, set, names, chosen } = animations;

  async function choose(variant: string) {
    setWanted(variant);
    await selectVariant(scene, { path, set, variant });
    setWanted((latest) => (latest === variant ? null : latest));
  }

  return (
    <div className="animation-choice">
      <label htmlFor={id}>{text("animation")}</label>
      <select id={id} value={wanted ?? chosen} onChange={({ currentTarget }) => choose(currentTarget.value)}>
        {names.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}
