import { useStore } from "zustand";
import { useScene } from "../../../core/state/hooks.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";
import { slice } from "../../../core/state/state-owner.ts";

type Typed = Readonly<Record<string, string>>;

/** By form. It outlives the forms, so neither another selection nor closing the editor loses a word. */
const formTextOf = slice((scene: OpenScene) => scene.createStore<ReadonlyMap<string, Typed>>(new Map()));

/** What has been typed in a form and not yet applied: only the fields that were touched. */
export function useFormText<Field extends string>(form: string) {
  const store = formTextOf(useScene());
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
