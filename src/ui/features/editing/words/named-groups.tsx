import { Trash2 } from "lucide-react";
import { useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useMessages, useScene } from "../../../core/state/hooks.ts";
import { editorOf } from "../state/editor.ts";
import { formModelOf } from "./form-model.ts";
import { NameAdder } from "./name-adder.tsx";
import { PriorityChoice } from "./priority-choice.tsx";
import { typingOf } from "./typing.ts";
import { type FormProps, WordField } from "./word-field.tsx";

const IDENTIFIER = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;
/** They mean something else in an attribute's name. */
const RESERVED_PURPOSES = ["default", "label", "description", "priority", "lang"];

/**
 * The names that a prim has, and those that it has had or been given while it was form. So a group stays
 * while its text is empty, and the focus with it.
 */
function useNames(path: string, present: readonly string[], reserved: readonly string[]) {
  const { text } = useMessages();
  const [known, setKnown] = useState({ path, names: present });
  const [newest, setNewest] = useState<string | null>(null);
  const newestField = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const names = [...new Set([...(known.path === path ? known.names : []), ...present])];
  if (known.path !== path || names.length !== known.names.length) setKnown({ path, names });
  return {
    names,
    refOf: (name: string) => (name === newest ? newestField : null),
    drop: (name: string) => setKnown((now) => ({ ...now, names: now.names.filter((each) => each !== name) })),
    add(name: string): string | null {
      if (!IDENTIFIER.test(name)) return text("editNameInvalid");
      if (names.includes(name) || reserved.includes(name)) return text("editNameTaken");
      flushSync(() => {
        setKnown({ path, names: [...names, name] });
        setNewest(name);
      });
      newestField.current?.focus();
      return null;
    },
  };
}

export function DetailFields(props: FormProps) {
  const scene = useScene();
  const { text } = useMessages();
  const { form } = props;
  const present = form.own.purposes.flatMap(({ purpose }) => (purpose === "default" ? [] : purpose));
  const { names, refOf, add, drop } = useNames(form.path, present, RESERVED_PURPOSES);
  const adder = useRef<HTMLInputElement>(null);

  async function remove(purpose: string) {
    adder.current?.focus();
    await typingOf(scene).applyAll();
    const purposes = [{ purpose, label: "", description: "", priority: "" }];
    const languages = [null, ...scene.state.overview.words.languages];
    await editorOf(scene).apply(
      languages.map((lang) => ({ kind: "words", path: form.path, lang, purposes })),
      (messages) => [messages.text("editDetailRemoved", { name: purpose, label: form.label.text })],
    );
    await formModelOf(scene).settled();
    drop(purpose);
  }

  return (
    <details>
      <summary>{text("editDetails", { count: present.length })}</summary>
      <div>
        {names.map((name) => (
          <fieldset key={name}>
            <legend>{name}</legend>
            <WordField
              {...props}
              part="description"
              name={name}
              label={text("editDetailText", { name })}
              ref={refOf(name)}
            />
            <WordField {...props} part="label" name={name} label={text("editDetailLabel", { name })} />
            <PriorityChoice {...props} purpose={name} />
            <button type="button" className="button start" onClick={() => remove(name)}>
              <Trash2 aria-hidden />
              {text("editDetailRemove", { name })}
            </button>
          </fieldset>
        ))}
        <NameAdder
          ref={adder}
          label={text("editDetailNew")}
          hint={text("editDetailHint")}
          action={text("editDetailAdd")}
          onAdd={add}
        />
      </div>
    </details>
  );
}

export function TagFields(props: FormProps) {
  const { text } = useMessages();
  const { path, own } = props.form;
  const { names, refOf, add } = useNames(
    path,
    own.tags.map(({ taxonomy }) => taxonomy),
    ["lang"],
  );
  return (
    <details>
      <summary>{text("editTags", { count: own.tags.flatMap(({ tags }) => tags).length })}</summary>
      <div>
        {names.map((name) => (
          <WordField
            key={name}
            {...props}
            part="tags"
            name={name}
            label={text("editTagsIn", { name })}
            ref={refOf(name)}
          >
            <p>{text("editTagsHint")}</p>
          </WordField>
        ))}
        <NameAdder
          label={text("editTaxonomyNew")}
          hint={text("editTaxonomyHint")}
          action={text("editTaxonomyAdd")}
          onAdd={add}
        />
      </div>
    </details>
  );
}
