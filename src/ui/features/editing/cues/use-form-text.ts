import { useStore } from "zustand";
import { createStore, type StoreApi } from "zustand/vanilla";
import { useViewer, useViewerState } from "../../../core/state/hooks.ts";

type Typed = Readonly<Record<string, string>>;

/** By scene. It outlives the forms, so neither another selection nor closing the editor loses a word. */
const typing = new WeakMap<object, StoreApi<ReadonlyMap<string, Typed>>>();

/** What has been typed in a form and not yet applied: only the fields that were touched. */
export function useTyping<Field extends string>(form: string) {
  const viewer = useViewer();
  const scene = useViewerState((state) => state.client) ?? viewer;
  const store = typing.get(scene) ?? createStore<ReadonlyMap<string, Typed>>(() => new Map());
  typing.set(scene, store);
  const typed = useStore(store, (forms) => forms.get(form));
  const put = (fields: Typed) => store.setState(new Map(store.getState()).set(form, fields), true);
  return {
    get: (field: Field) => typed?.[field],
    set: (field: Field, value: string) => put({ ...store.getState().get(form), [field]: value }),
    /** A field that has been typed in again since this render is kept. */
    clear(...fields: Field[]): void {
      const entries = Object.entries(store.getState().get(form) ?? {});
      const isDone = (name: string, value: string) =>
        fields.some((field) => field === name) && typed?.[name] === value;
      put(Object.fromEntries(entries.filter(([name, value]) => !isDone(name, value))));
    },
  };
}
