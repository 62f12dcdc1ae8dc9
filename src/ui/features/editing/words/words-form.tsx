import { ChevronLeft, ChevronRight, Sparkles } from "lucide-react";
import { type Ref, useEffect, useId, useLayoutEffect, useRef } from "react";
import { flushSync } from "react-dom";
import { useStore } from "zustand";
import { IconButton } from "../../../components/icon-button.tsx";
import { Words } from "../../../components/words.tsx";
import { useMessages, useViewer } from "../../../core/state/hooks.ts";
import type { AreaProps } from "../editing-area.tsx";
import { InstanceNotice } from "./instance-notice.tsx";
import { DetailFields, TagFields } from "./named-groups.tsx";
import { PriorityChoice } from "./priority-choice.tsx";
import { type SheetProps, WordField } from "./word-field.tsx";

type TextControl = HTMLInputElement & HTMLTextAreaElement;

/** The selected prim's words. Its fields stay as the selection moves, and so keep the focus. */
export function WordsForm({ mode, tools }: AreaProps) {
  const { text } = useMessages();
  const shown = useStore(tools.sheet.state, (state) => state.shown);
  const focus = useStore(mode.state, (state) => state.focus);
  const next = useRef<HTMLButtonElement>(null);
  const label = useRef<TextControl>(null);
  const offer = useRef<HTMLButtonElement>(null);
  const form = useRef<HTMLDivElement>(null);
  const id = useId();
  // Read before the fields change, because they may be about to go.
  const hadFocus = form.current?.matches(":focus-within");

  useLayoutEffect(() => {
    if (hadFocus && !form.current?.matches(":focus-within"))
      (label.current ?? offer.current ?? next.current)?.focus();
  });

  useEffect(() => {
    if (focus !== "label") return;
    tools.typing
      .resumed()
      .then(tools.sheet.settled)
      .then(() => {
        if (mode.state.getState().focus !== "label") return;
        flushSync(() => mode.state.setState({ focus: null }));
        (label.current ?? offer.current ?? next.current)?.focus();
      });
  }, [focus, mode, tools]);

  return (
    <div ref={form} className="panel-body words-form">
      <div className="edit-row">
        <IconButton
          icon={ChevronLeft}
          label={text("editPrevious")}
          aria-keyshortcuts="Shift+F8"
          onClick={tools.commands.previous}
        />
        <button
          ref={next}
          type="button"
          className="button wide"
          aria-keyshortcuts="F8"
          onClick={tools.commands.next}
        >
          {text("editNext")}
          <ChevronRight aria-hidden />
        </button>
      </div>
      {!shown && <p className="placeholder">{text("editSelectFirst")}</p>}
      {shown && (
        // biome-ignore lint/a11y/useSemanticElements: a fieldset here would nest three deep, and be drawn as one.
        <div role="group" className="subject" aria-labelledby={id}>
          <h3 id={id}>
            <Words words={shown.label} isName />
          </h3>
          {shown.instance ? (
            <InstanceNotice ref={offer} mode={mode} tools={tools} instance={shown.instance} />
          ) : (
            <Fields tools={tools} shown={shown} labelRef={label} />
          )}
        </div>
      )}
    </div>
  );
}

function Fields({ labelRef, ...props }: SheetProps & { labelRef: Ref<TextControl> }) {
  const { store, announcer, onCommandError } = useViewer();
  const { text } = useMessages();
  const description = useRef<TextControl>(null);
  const { tools, shown } = props;

  /** It goes after what is there, and is the author's to change before it is applied. */
  async function startFromGenerated() {
    const { client, playback } = store.getState();
    const generated = await client?.queries.generatedRow(shown.path, playback.time);
    if (store.getState().selected !== shown.path) return;
    if (!generated) return announcer.status("edit", (messages) => [messages.text("editNoGenerated")]);
    const field = { path: shown.path, lang: shown.lang, part: "description", name: "default" } as const;
    const before = tools.typing.textOf(field);
    if (!before.includes(generated.text))
      flushSync(() => tools.typing.type(field, `${before} ${generated.text}`.trim()));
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
        onClick={() => startFromGenerated().catch(onCommandError)}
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
