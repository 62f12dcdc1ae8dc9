import { useState } from "react";
import type { Priority } from "../../../../narration/index.ts";
import { RadioGroup } from "../../../components/radio-group.tsx";
import { useMessages, useScene } from "../../../core/state/hooks.ts";
import { editorOf } from "../state/editor.ts";
import { formModelOf } from "./form-model.ts";
import type { FormProps } from "./word-field.tsx";

const PRIORITIES = [
  ["high", "searchHigh"],
  ["standard", "searchStandard"],
  ["low", "searchLow"],
] as const;

/** A priority holds for every language, so it is written untagged. */
export function PriorityChoice({ form, purpose }: FormProps & { purpose: string }) {
  const scene = useScene();
  const { text } = useMessages();
  // A screen reader reads the button at once, so it can't wait for the worker to be checked.
  const [wanted, setWanted] = useState<Priority | null>(null);
  const { path, source, label } = form;
  // With none checked, choosing Standard mends a word that is no priority.
  const { priority: written = "standard" } = source.purposes.find((each) => each.purpose === purpose) ?? {};
  const isMain = purpose === "default";

  async function choose(priority: Priority) {
    setWanted(priority);
    await editorOf(scene).apply(
      { kind: "words", path, lang: null, purposes: [{ purpose, priority }] },
      (messages) => [
        isMain
          ? messages.text("editPrioritySet", { priority, label: label.text })
          : messages.text("editDetailPrioritySet", { name: purpose, label: label.text }),
      ],
    );
    await formModelOf(scene).settled();
    setWanted((now) => (now === priority ? null : now));
  }

  return (
    <RadioGroup
      legend={isMain ? text("searchPriority") : text("editDetailPriority", { name: purpose })}
      choices={PRIORITIES.map(([value, key]) => ({ value, label: text(key) }))}
      chosen={wanted ?? written ?? undefined}
      onChoose={choose}
    />
  );
}
