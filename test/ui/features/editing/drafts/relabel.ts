import { act } from "@testing-library/react";

export const relabel = ({ viewer }, path, label) =>
  act(() =>
    viewer.editor.apply(
      { kind: "words", path, lang: null, purposes: [{ purpose: "default", label }] },
      () => [],
    ),
  );
