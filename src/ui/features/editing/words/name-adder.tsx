import { Plus } from "lucide-react";
import { type FormEvent, type Ref, useId, useState } from "react";
import { useViewer } from "../../../core/state/hooks.ts";

interface Props {
  readonly label: string;
  readonly hint: string;
  readonly action: string;
  /** Returns why the name won't do, or null once it is added. */
  readonly onAdd: (name: string) => string | null;
  readonly ref?: Ref<HTMLInputElement>;
}

/** A field and a button that add something by its name. */
export function NameAdder({ label, hint, action, onAdd, ref }: Props) {
  const { announcer } = useViewer();
  const id = useId();
  const [name, setName] = useState("");
  const [refusal, setRefusal] = useState<string | null>(null);

  function submit(event: FormEvent) {
    event.preventDefault();
    const reason = onAdd(name.trim());
    setRefusal(reason);
    if (reason) announcer.error("edit", () => [reason]);
    else setName("");
  }

  return (
    <form className="edit-field" onSubmit={submit}>
      <label htmlFor={id}>{label}</label>
      <div className="edit-row">
        <input
          ref={ref}
          id={id}
          value={name}
          autoCapitalize="none"
          autoComplete="off"
          spellCheck={false}
          aria-invalid={refusal !== null}
          aria-describedby={`${id}hint`}
          onChange={({ currentTarget }) => setName(currentTarget.value)}
        />
        <button type="submit" className="button" aria-label={action}>
          <Plus aria-hidden />
        </button>
      </div>
      <p id={`${id}hint`} className={refusal ? "edit-note refusal" : "edit-note"}>
        {refusal ?? hint}
      </p>
    </form>
  );
}
