import { selectionOf } from "../../../core/selection/selection.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";
import { slice } from "../../../core/state/state-owner.ts";
import { type Autosave, openAutosave } from "../state/autosave.ts";
import { editorOf } from "../state/editor.ts";
import { confirmation, type FormField, fieldKey, type Typed, toEdit } from "../state/typed.ts";
import { formModelOf, textIn } from "./form-model.ts";

/**
 * Holds text from its first key until it is in the draft. Each text knows its own prim and language, so it
 * gets there whatever the form shows by then, and each key is stored, so it outlives the page too.
 */
export const typingOf = slice((scene: OpenScene) => {
  const { announcer, problems, options } = scene.viewer;
  const editor = editorOf(scene);
  const formModel = formModelOf(scene);
  const state = scene.createStore<{ typed: ReadonlyMap<string, Typed> }>({ typed: new Map() });
  /** Refused text stays in its field, and is tried again only when it changes. */
  let attempts = new WeakMap<Typed, Promise<void>>();
  /** Null until what the scene's last visit left in it has been taken up. */
  let autosave: Autosave | null = null;
  let isRefusalTold = false;
  // Each text is compared with what the one before it left.
  const commandQueue = scene.createCommandQueue();

  function keep(typed: ReadonlyMap<string, Typed>): void {
    state.setState({ typed });
    if (!autosave || autosave.write([...typed.values()])) return;
    if (!isRefusalTold) announcer.aside(({ text }) => [text("editTypingNotStored")]);
    isRefusalTold = true;
  }

  function forget(entry: Typed): void {
    const typed = new Map(state.getState().typed);
    if (typed.get(fieldKey(entry)) === entry && typed.delete(fieldKey(entry))) keep(typed);
  }

  async function send(entry: Typed): Promise<void> {
    const form = await scene.queries.primForm(entry.path, entry.lang);
    // A variant may have taken the prim away. Its text waits for it to come back.
    if (!form) return void attempts.delete(entry);
    if (textIn(form.own, entry) === entry.text.trim()) return forget(entry);
    if (!(await editor.apply(toEdit(entry), confirmation(entry, form.label.text)))) return;
    // First, or the field would show its old text for a moment.
    await formModel.settled();
    forget(entry);
  }

  function attempt(entry: Typed): Promise<void> {
    const sending = attempts.get(entry) ?? commandQueue.run(() => send(entry));
    attempts.set(entry, sending);
    return sending;
  }

  async function applyAll(): Promise<void> {
    await Promise.all([...state.getState().typed.values()].map(attempt));
  }

  /** Puts back in its field what the last visit left half typed. */
  async function resume(): Promise<void> {
    if (!options.draftStorage) return;
    const opened = await openAutosave(scene);
    const left = opened.read();
    const last = left.at(-1);
    if (last && state.getState().typed.size === 0) {
      editor.store.setState({ lang: last.lang });
      if (scene.state.selected === null) await selectionOf(scene).move({ to: last.path });
    }
    autosave = opened;
    const typed = new Map([
      ...left.map((entry) => [fieldKey(entry), entry] as const),
      ...state.getState().typed,
    ]);
    if (typed.size > 0) keep(typed);
  }

  let resumed = resume().catch(problems.onError);
  // What a stopped worker never took is tried again with the one that replaces it.
  scene.watch(
    () => [scene.worker],
    () => {
      attempts = new WeakMap();
      if (!autosave) resumed = resume().catch(problems.onError);
    },
  );
  scene.watch(() => [scene.state.selected, editor.store.getState().lang], applyAll);

  return {
    state,
    applyAll,
    resumed: () => resumed,

    type: (field: FormField, text: string) =>
      keep(new Map(state.getState().typed).set(fieldKey(field), { ...field, text })),

    textOf(field: FormField): string {
      const { form } = formModel.store.getState();
      return state.getState().typed.get(fieldKey(field))?.text ?? (form ? textIn(form.own, field) : "");
    },

    async apply(field: FormField): Promise<void> {
      const entry = state.getState().typed.get(fieldKey(field));
      if (entry) await attempt(entry);
    },
  };
});
