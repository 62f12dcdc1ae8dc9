import { ChevronRight, Sparkles } from "lucide-react";
import { type Ref, useEffect, useId, useLayoutEffect, useRef } from "react";
import { flushSync } from "react-dom";
import { useStore } from "zustand";
import { CommandButton, useCommand } from "../../../components/command-button.tsx";
import { Words } from "../../../components/words.tsx";
import { useMessages, useScene } from "../../../core/state/hooks.ts";
import { nextUndescribed, previousUndescribed } from "../state/commands.ts";
import { editingModeOf } from "../state/editing-mode.ts";
import { formModelOf } from "./form-model.ts";
import { InstanceNotice } from "./instance-notice.tsx";
import { DetailFields, TagFields } from "./named-groups.tsx";
import { PriorityChoice } from "./priority-choice.tsx";
import { typingOf } from "./typing.ts";
import { type FormProps, WordField } from "./word-field.tsx";

type TextControl = HTMLInputElement & HTMLTextAreaElement;

/** The selected prim's words. Its fields stay as the selection moves, and so keep the focus. */
export function WordsForm() {
  const scene = useScene();
  const mode = editingModeOf(scene.viewer);
  const { text } = useMessages();
  const form = useStore(formModelOf(scene).store, (state) => state.form);
  const focus = useStore(mode.store, (state) => state.focus);
  const next = useRef<HTMLButtonElement>(null);
  const label = useRef<TextControl>(null);
  const offer = useRef<HTMLButtonElement>(null);
  const area = useRef<HTMLDivElement>(null);
  const id = useId();
  const nextCommand = useCommand(nextUndescribed);
  // Read before the fields change, because they may be about to go.
  const hadFocus = area.current?.matches(":focus-within");

  useLayoutEffect(() => {
    if (hadFocus && !area.current?.matches(":focus-within"))
      (label.current ?? offer.current ?? next.current)?.focus();
  });

  useEffect(() => {
    if (focus !== "label") return;
    typingOf(scene)
      .resumed()
      .then(formModelOf(scene).settled)
      .then(() => {
        if (mode.store.getState().focus !== "label") return;
        flushSync(() => mode.store.setState({ focus: null }));
        (label.current ?? offer.current ?? next.current)?.focus();
      });
  }, [focus, mode, scene]);

  return (
    <div ref={area} className="panel-body words-form">
      <div className="edit-row">
        <CommandButton command={previousUndescribed} />
        <button ref={next} type="button" className="button wide" {...nextCommand.buttonProps}>
          {nextCommand.label}
          <ChevronRight aria-hidden />
        </button>
      </div>
      {!form && <p className="placeholder">{text("editSelectFirst")}</p>}
      {form && (
        // biome-ignore lint/a11y/useSemanticElements: a fieldset here would nest three deep, and be drawn as one.
        <div role="group" className="subject" aria-labelledby={id}>
          <h3 id={id}>
            <Words words={form.label} isName />
          </h3>
          {form.instance ? (
            <InstanceNotice ref={offer} instance={form.instance} />
          ) : (
            <Fields form={form} labelRef={label} />
          )}
        </div>
      )}
    </div>
  );
}

function Fields({ labelRef, ...props }: FormProps & { labelRef: Ref<TextControl> }) {
  const scene = useScene();
  const { announcer, problems, playback } = scene.viewer;
  const { text } = useMessages();
  const description = useRef<TextControl>(null);
  const { form } = props;

  /** It goes after what is there, and is the author's to change before it is applied. */
  async function startFromGenerated() {
    const generated = await scene.queries.generatedRow(form.path, playback.state.time);
    if (scene.state.selected !== form.path) return;
    if (!generated) return announcer.status("edit", (messages) => [messages.text("editNoGenerated")]);
    const field = { path: form.path, lang: form.lang, part: "description", name: "default" } as const;
    const before = typingOf(scene).textOf(field);
    if (!before.includes(generated.text))
      flushSync(() => typingOf(scene).type(field, `${before} ${generated.text}`.trim()));
    description.current?.focus();
  }

  return (
    <>
      <WordField {...props} part="label" name="default" label={text("editLabel")} ref={labelRef} />
      <WordField
        {...props}
        part="description"
        name="default"
        label={text("editDescription")}
        ref={description}
      />
      <button
        type="button"
        className="button start"
        onClick={() => startFromGenerated().catch(problems.onCommandError)}
      >
        <Sparkles aria-hidden />
        {text("editFromGenerated")}
      </button>
      <PriorityChoice {...props} purpose="default" />
      <DetailFields {...props} />
      <TagFields {...props} />
    </>
  );
}
