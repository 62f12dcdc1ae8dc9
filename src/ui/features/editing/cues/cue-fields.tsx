import { TriangleAlert } from "lucide-react";
import { type ComponentProps, type ReactNode, useId, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { pressKey } from "../../../core/commands/dispatch.ts";
import type { Compose } from "../../../core/state/announcer.ts";
import { useMessages, useScene, useViewer } from "../../../core/state/hooks.ts";
import { TEXT_FIELD } from "../state/commands.ts";

interface FieldProps {
  readonly label: string;
  readonly onType: (value: string) => void;
}

/** Enter submits, as it does in the form's other fields. With Shift, it starts a new line. */
export function CueText({ label, onType, ...rest }: FieldProps & ComponentProps<"textarea">) {
  const scene = useScene();
  const id = useId();
  return (
    <div className="edit-field cue-field-wide">
      <label htmlFor={id}>{label}</label>
      <textarea
        id={id}
        name="text"
        rows={2}
        dir="auto"
        onKeyDown={(event) =>
          pressKey(scene, TEXT_FIELD, event, () => event.currentTarget.form?.requestSubmit())
        }
        onChange={({ currentTarget }) => onType(currentTarget.value)}
        {...rest}
      />
    </div>
  );
}

/** Text, because a number field takes neither "1:05" nor, in every browser, a decimal comma. */
export function SecondsField({ label, onType, children, ...rest }: FieldProps & ComponentProps<"input">) {
  const id = useId();
  return (
    <div className="edit-field">
      <label htmlFor={id}>{label}</label>
      <div className="cue-seconds">
        <input
          id={id}
          type="text"
          inputMode="decimal"
          autoComplete="off"
          onChange={({ currentTarget }) => onType(currentTarget.value)}
          {...rest}
        />
        {children}
      </div>
    </div>
  );
}

export function Caution({ children, id }: { children: ReactNode; id?: string }) {
  return (
    <p id={id} className="cue-caution">
      <TriangleAlert aria-hidden />
      {children}
    </p>
  );
}

/** Refuses one field of a form. The reason is shown, and is heard once: with the field, or else announced. */
export function useRefusal<Field extends string>() {
  const { announcer } = useViewer();
  const messages = useMessages();
  const id = useId();
  const form = useRef<HTMLFormElement>(null);
  const [refused, setRefused] = useState<{ field: Field; why: Compose } | null>(null);
  return {
    form,
    notice: refused && <Caution id={id}>{refused.why(messages).join(" ")}</Caution>,
    propsOf: (name: Field) =>
      refused?.field === name ? { name, "aria-invalid": true, "aria-describedby": id } : { name },
    forget: () => setRefused(null),
    refuse(field: Field, why: Compose): void {
      flushSync(() => setRefused({ field, why }));
      const control = form.current?.querySelector<HTMLElement>(`[name="${field}"]`);
      if (control?.matches(":focus")) announcer.error("edit", why);
      else control?.focus();
    },
  };
}
