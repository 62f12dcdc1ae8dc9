import { type Ref, useId } from "react";
import type { PrimForm } from "../../../../worker/queries/edit-queries.ts";
import { selectionOf } from "../../../core/selection/selection.ts";
import { useMessages, useScene } from "../../../core/state/hooks.ts";
import { editingModeOf } from "../state/editing-mode.ts";
import { editorOf } from "../state/editor.ts";
import { formModelOf } from "./form-model.ts";

interface Props {
  readonly instance: NonNullable<PrimForm["instance"]>;
  readonly ref: Ref<HTMLButtonElement>;
}

/** Stands in for the fields of a prim inside an instance, where USD ignores any opinion. */
export function InstanceNotice({
  instance: {
    path,
    label: { text: label },
  },
  ref,
}: Props) {
  const scene = useScene();
  const { text } = useMessages();
  const id = useId();

  async function thenEdit(change: Promise<unknown>) {
    await change;
    await formModelOf(scene).settled();
    editingModeOf(scene.viewer).open("words", "label");
  }

  const uninstance = () =>
    editorOf(scene).apply({ kind: "uninstance", path }, (messages) => [
      messages.text("editUninstanced", { label }),
    ]);

  return (
    <div className="instance-notice">
      <p id={`${id}why`}>{text("editInInstance", { label })}</p>
      <button
        ref={ref}
        type="button"
        className="button"
        aria-describedby={`${id}why`}
        onClick={() => thenEdit(selectionOf(scene).pick({ path }))}
      >
        {text("editGoToInstance", { label })}
      </button>
      <button
        type="button"
        className="button"
        aria-describedby={`${id}cost`}
        onClick={() => thenEdit(uninstance())}
      >
        {text("editUninstance", { label })}
      </button>
      <p id={`${id}cost`} className="edit-note">
        {text("editUninstanceHint")}
      </p>
    </div>
  );
}
