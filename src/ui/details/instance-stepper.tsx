import { useId, useState } from "react";
import type { PrimFacts } from "../../worker/facts/types.ts";
import { useMessages, useViewer, useViewerState } from "../state/viewer-context.ts";
import { instanceText } from "../tree/instance-text.ts";
import { Group } from "./facts.tsx";

/** Point instances have no rows, so this is how the keyboard reaches one. Empty stands for them all. */
export function InstanceStepper({ path, instanceCount: count }: PrimFacts) {
  const { tree, picture } = useViewer();
  const messages = useMessages();
  const { text } = messages;
  const instance = useViewerState((state) => state.instance);
  const id = useId();
  // Shown while the worker answers, and while it names no instance.
  const [typed, setTyped] = useState<string | null>(null);
  const indexOf = (value: string) => (value === "" ? undefined : Number(value) - 1);
  const isValid = (index = 0) => Number.isInteger(index) && index >= 0 && index < count;
  const isWrong = typed !== null && !isValid(indexOf(typed));

  async function choose(value: string) {
    setTyped(value);
    const index = indexOf(value);
    if (!isValid(index)) return;
    await tree.pick(index === undefined ? { path } : { path, instance: index });
    picture.frameQuietly();
    setTyped((latest) => (latest === value ? null : latest));
  }

  return (
    <Group heading={text("instancesHeading")}>
      <label className="field">
        {text("instanceField")}
        <input
          type="number"
          min={1}
          max={count}
          value={typed ?? (instance ? instance.index + 1 : "")}
          aria-describedby={`${id}hint`}
          aria-invalid={isWrong}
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
