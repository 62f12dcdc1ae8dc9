import { act } from "@testing-library/react";
import { editorOf } from "../../../../../src/ui/features/editing/state/editor.ts";

export const relabel = ({ viewer }, path, label) =>
  act(() =>
    editorOf(viewer.scene).apply(
      { kind: "words", path, lang: null, purposes: [{ purpose: "default", label }] },
      () => [],
    ),
  );
