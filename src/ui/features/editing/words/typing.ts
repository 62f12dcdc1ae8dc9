import { createStore } from "zustand/vanilla";
import type { SceneClient } from "../../../../worker/client.ts";
import { createTurns } from "../../../core/state/command-queue.ts";
import { watch } from "../../../core/state/open-scene.ts";
import { type Journal, openJournal } from "../state/autosave.ts";
import { confirmation, type Field, fieldKey, type Typed, toEdit } from "../state/typed.ts";
import type { Surroundings } from "../tools.ts";
import { type Sheet, textIn } from "./form-model.ts";

/**
 * Holds text from its first key until it is in the draft. Each text knows its own prim and language, so it
 * gets there whatever the form shows by then, and each key is stored, so it outlives the page too.
 */
export function createTyping({ store, announcer, editor, tree, shelf, onError }: Surroundings, sheet: Sheet) {
  const state = createStore<{ typed: ReadonlyMap<string, Typed> }>(() => ({ typed: new Map() }));
  /** Refused text stays in its field, and is tried again only when it changes. */
  let attempts = new WeakMap<Typed, Promise<void>>();
  /** Null until what the scene's last visit left in it has been taken up. */
  let journal: Journal | null = null;
  let isRefusalTold = false;
  // Each text is compared with what the one before it left.
  const turns = createTurns(store, onError);

  function keep(typed: ReadonlyMap<string, Typed>): void {
    state.setState({ typed });
    if (!journal || journal.write([...typed.values()])) return;
    if (!isRefusalTold) announcer.aside(({ text }) => [text("editTypingNotStored")]);
    isRefusalTold = true;
  }

  function forget(entry: Typed): void {
    const typed = new Map(state.getState().typed);
    if (typed.get(fieldKey(entry)) === entry && typed.delete(fieldKey(entry))) keep(typed);
  }

  async function send({ queries }: SceneClient, entry: Typed): Promise<void> {
    const [details, own] = await Promise.all([
      queries.details(entry.path, store.getState().playback.time),
      queries.editable(entry.path, entry.lang),
    ]);
    // A variant may have taken the prim away. Its text waits for it to come back.
    if (!details || !own) return void attempts.delete(entry);
    if (textIn(own, entry) === entry.text.trim()) return forget(entry);
    if (!(await editor.apply(toEdit(entry), confirmation(entry, details.label.text)))) return;
    // First, or the field would show its old text for a moment.
    await sheet.settled();
    forget(entry);
  }

  function attempt(entry: Typed): Promise<void> {
    const sending = attempts.get(entry) ?? turns.take((client) => send(client, entry));
    attempts.set(entry, sending);
    return sending;
  }

  async function applyAll(): Promise<void> {
    await Promise.all([...state.getState().typed.values()].map(attempt));
  }

  /** Puts back in its field what the last visit left half typed. */
  async function resume(): Promise<void> {
    const { client } = store.getState();
    if (!client || !shelf) return;
    const opened = await openJournal(shelf, client);
    if (client !== store.getState().client) return;
    const left = opened.read();
    const last = left.at(-1);
    if (last && state.getState().typed.size === 0) {
      store.setState({ editLang: last.lang });
      if (store.getState().selected === null) await tree.move({ to: last.path });
      if (client !== store.getState().client) return;
    }
    journal = opened;
    const typed = new Map([
      ...left.map((entry) => [fieldKey(entry), entry] as const),
      ...state.getState().typed,
    ]);
    if (typed.size > 0) keep(typed);
  }

  let resumed = resume().catch(onError);
  watch(store, ["client"], () => {
    journal = null;
    state.setState({ typed: new Map() });
    resumed = resume().catch(onError);
  });
  // What a stopped worker never took is tried again with the one that replaces it.
  store.subscribe(({ opened, client }, before) => {
    if (opened === before.opened || client !== before.client) return;
    attempts = new WeakMap();
    if (!journal) resumed = resume().catch(onError);
  });
  watch(store, ["selected", "editLang"], applyAll);

  return {
    state,
    applyAll,
    resumed: () => resumed,

    type: (field: Field, text: string) =>
      keep(new Map(state.getState().typed).set(fieldKey(field), { ...field, text })),

    textOf(field: Field): string {
      const { shown } = sheet.state.getState();
      return state.getState().typed.get(fieldKey(field))?.text ?? (shown ? textIn(shown.own, field) : "");
    },

    async apply(field: Field): Promise<void> {
      const entry = state.getState().typed.get(fieldKey(field));
      if (entry) await attempt(entry);
    },
  };
}

export type Typing = ReturnType<typeof createTyping>;
