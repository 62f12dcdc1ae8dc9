import type { ReactNode, Ref } from "react";
import { useStore } from "zustand";
import { Words } from "../../../components/words.tsx";
import { useMessages } from "../../../core/state/hooks.ts";
import { type Field, fieldKey } from "../state/typed.ts";
import { useSourceLanguage } from "../state/use-source-language.ts";
import type { Tools } from "../tools.ts";
import { type Shown, textIn } from "./form-model.ts";
import { TextField } from "./text-field.tsx";

export interface SheetProps {
  readonly tools: Tools;
  readonly shown: Shown;
}

interface Props extends SheetProps, Pick<Field, "part" | "name"> {
  readonly label: string;
  readonly ref?: Ref<HTMLInputElement & HTMLTextAreaElement>;
  readonly children?: ReactNode;
}

function isSampled({ own }: Shown, { part, name }: Field): boolean {
  return part === "tags"
    ? own.tags.some((group) => group.taxonomy === name && group.isSampled)
    : own.purposes.some(({ purpose, sampled }) => purpose === name && sampled.includes(part));
}

/** One text of the prim that is shown, with the original beside a translation. */
export function WordField({ tools: { typing, walk }, shown, part, name, label, ref, children }: Props) {
  const { text, rich } = useMessages();
  const sourceLang = useSourceLanguage();
  const field = { path: shown.path, lang: shown.lang, part, name };
  const typed = useStore(typing.state, (state) => state.typed.get(fieldKey(field))?.text);
  const isMainLabel = part === "label" && name === "default";
  const ahead = useStore(walk.state, (state) => (isMainLabel ? state.ahead?.text : undefined));
  const original = shown.lang === null ? "" : textIn(shown.source, field);
  return (
    <TextField
      ref={ref}
      label={label}
      text={ahead ?? typed ?? textIn(shown.own, field)}
      lang={shown.lang ?? sourceLang}
      isLong={part === "description"}
      onType={(now) => (ahead === undefined ? typing.type(field, now) : walk.typeAhead({ text: now }))}
      onDone={() => (ahead === undefined ? typing.apply(field) : walk.typeAhead({ isEntered: true }))}
    >
      {original && (
        <p>
          {rich("editSource", { words: <Words key="words" words={{ text: original, lang: sourceLang }} /> })}
        </p>
      )}
      {isSampled(shown, field) && <p>{text("editSampled")}</p>}
      {children}
    </TextField>
  );
}
