import { type ChangeEvent, type KeyboardEvent, type ReactNode, type Ref, useId } from "react";
import { pressKey } from "../../../core/commands/dispatch.ts";
import { useScene } from "../../../core/state/hooks.ts";
import { TEXT_FIELD } from "../state/commands.ts";

interface Props {
  readonly label: string;
  readonly text: string;
  readonly lang: string | null;
  readonly isLong?: boolean;
  readonly onType: (text: string) => void;
  /** On Enter, and when the focus leaves. */
  readonly onDone: () => void;
  readonly ref?: Ref<HTMLInputElement & HTMLTextAreaElement> | undefined;
  /** Notes, which are the field's description too. */
  readonly children?: ReactNode;
}

export function TextField({ label, text, lang, isLong = false, onType, onDone, ref, children }: Props) {
  const scene = useScene();
  const id = useId();
  const Control = isLong ? "textarea" : "input";

  return (
    <div className="edit-field">
      <label htmlFor={id}>{label}</label>
      <Control
        ref={ref}
        id={id}
        value={text}
        lang={lang ?? undefined}
        dir="auto"
        autoComplete="off"
        enterKeyHint="done"
        aria-describedby={`${id}notes`}
        onChange={(event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => onType(event.target.value)}
        onKeyDown={(event: KeyboardEvent) => pressKey(scene, TEXT_FIELD, event, onDone)}
        // Looking something up in another window is not the end of a sentence.
        onBlur={({ target }) =>
          (target.getRootNode() as Document | ShadowRoot).activeElement !== target && onDone()
        }
      />
      <div id={`${id}notes`} className="edit-note">
        {children}
      </div>
    </div>
  );
}
