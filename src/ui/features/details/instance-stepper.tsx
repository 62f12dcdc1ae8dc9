import { useId, useState } from "react";
import type { PrimFacts } from "../../../worker/facts/types.ts";
import { instanceText, selectionOf } from "../../core/selection/selection.ts";
import { useMessages, useScene, useSceneState } from "../../core/state/hooks.ts";
import { viewportOf } from "../../core/viewport/viewport-controller.ts";
import { Group } from "./facts.tsx";

/** Point instances have no rows, so this is how the keyboard reaches one. Zero stands for them all. */
export function InstanceStepper({ path, instanceCount: count }: PrimFacts) {
  const scene = useScene();
  const messages = useMessages();
  const { text } = messages;
  const instance = useSceneState((state) => state.instance);
  const id = useId();
  // Shown while the worker answers, and while it names no instance.
  const [typed, setTyped] = useState<string | null>(null);
  const isValid = (value: string) => /^\d+$/.test(value) && Number(value) <= count;

  async function choose(value: string) {
    setTyped(value);
    if (!isValid(value)) return;
    await selectionOf(scene).pick(Number(value) === 0 ? { path } : { path, instance: Number(value) - 1 });
    viewportOf(scene.viewer).frameSelection(scene, { isQuiet: true });
    setTyped((latest) => (latest === value ? null : latest));
  }

  return (
    <Group heading={text("instancesHeading")}>
      <label className="field">
        {text("instanceField")}
        <input
          type="number"
          min={0}
          max={count}
          value={typed ?? (instance ? instance.index + 1 : 0)}
          aria-describedby={`${id}hint`}
          aria-invalid={typed !== null && !isValid(typed)}
          onChange={({ currentTarget }) => choose(currentTarget.value)}
          onBlur={() => setTyped(null)}
        />
      </label>
      <p id={`${id}hint`} className="muted">
        {text("instanceHint", { count })}
      </p>
      {instance && <p>{instanceText(instance, messages)}</p>}
    </Group>
  );
}
