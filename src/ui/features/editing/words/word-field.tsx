import type { ReactNode, Ref } from "react";
import { useStore } from "zustand";
import type { PrimForm } from "../../../../worker/queries/edit-queries.ts";
import { Words } from "../../../components/words.tsx";
import { useMessages, useScene } from "../../../core/state/hooks.ts";
import { useSourceLanguage } from "../state/editor.ts";
import { type FormField, fieldKey } from "../state/typed.ts";
import { textIn } from "./form-model.ts";
import { TextField } from "./text-field.tsx";
import { typingOf } from "./typing.ts";
import { undescribedOf } from "./undescribed.ts";

export interface FormProps {
  readonly form: PrimForm;
}

interface Props extends FormProps, Pick<FormField, "part" | "name"> {
  readonly label: string;
  readonly ref?: Ref<HTMLInputElement & HTMLTextAreaElement>;
  readonly children?: ReactNode;
}

function isSampled({ own }: PrimForm, { part, name }: FormField): boolean {
  return part === "tags"
    ? own.tags.some((group) => group.taxonomy === name && group.isSampled)
    : own.purposes.some(({ purpose, sampled }) => purpose === name && sampled.includes(part));
}

/** One text of the form's prim, with the original beside a translation. */
export function WordField({ form, part, name, label, ref, children }: Props) {
  const scene = useScene();
  const typing = typingOf(scene);
  const undescribed = undescribedOf(scene);
  const { text, rich } = useMessages();
  const sourceLang = useSourceLanguage();
  const field = { path: form.path, lang: form.lang, part, name };
  const typed = useStore(typing.state, (state) => state.typed.get(fieldKey(field))?.text);
  const isMainLabel = part === "label" && name === "default";
  const ahead = useStore(undescribed.state, (state) => (isMainLabel ? state.ahead?.text : undefined));
  const original = form.lang === null ? "" : textIn(form.source, field);
  return (
    <TextField
      ref={ref}
      label={label}
      text={ahead ?? typed ?? textIn(form.own, field)}
      lang={form.lang ?? sourceLang}
      isLong={part === "description"}
      onType={(now) => (ahead === undefined ? typing.type(field, now) : undescribed.typeAhead({ text: now }))}
      onDone={() => (ahead === undefined ? typing.apply(field) : undescribed.typeAhead({ isEntered: true }))}
    >
      {original && (
        <p>
          {rich("editSource", { words: <Words key="words" words={{ text: original, lang: sourceLang }} /> })}
        </p>
      )}
      {isSampled(form, field) && <p>{text("editSampled")}</p>}
      {children}
    </TextField>
  );
}
