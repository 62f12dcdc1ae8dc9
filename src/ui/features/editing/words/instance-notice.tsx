import { type Ref, useId } from "react";
import { useMessages, useViewer } from "../../../core/state/hooks.ts";
import type { AreaProps } from "../editing-area.tsx";
import type { Shown } from "./form-model.ts";

interface Props extends AreaProps {
  readonly instance: NonNullable<Shown["instance"]>;
  readonly ref: Ref<HTMLButtonElement>;
}

/** Stands in for the fields of a prim inside an instance, where USD ignores any opinion. */
export function InstanceNotice({
  mode,
  tools,
  instance: {
    path,
    label: { text: label },
  },
  ref,
}: Props) {
  const { editor, tree } = useViewer();
  const { text } = useMessages();
  const id = useId();

  async function thenEdit(change: Promise<unknown>) {
    await change;
    await tools.sheet.settled();
    mode.open("words", "label");
  }

  const uninstance = () =>
    editor.apply({ kind: "uninstance", path }, (messages) => [messages.text("editUninstanced", { label })]);

  return (
    <div className="instance-notice">
      <p id={`${id}why`}>{text("editInInstance", { label })}</p>
      <button
        ref={ref}
        type="button"
        className="button"
        aria-describedby={`${id}why`}
        onClick={() => thenEdit(tree.pick({ path }))}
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
