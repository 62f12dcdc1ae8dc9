import { RadioGroup } from "../page/radio-group.tsx";
import { useMessages, useViewer, useViewerState } from "../state/viewer-context.ts";

const VERBOSITIES = [
  ["important", "verbosityImportant"],
  ["standard", "verbosityStandard"],
  ["everything", "verbosityEverything"],
  ["selected", "verbositySelected"],
] as const;

export function NarrationSettings() {
  const { setPreferences } = useViewer();
  const { text } = useMessages();
  const verbosity = useViewerState((state) => state.preferences.verbosity);
  return (
    <RadioGroup
      legend={text("verbosity")}
      choices={VERBOSITIES.map(([value, key]) => ({ value, label: text(key) }))}
      chosen={verbosity}
      onChoose={(value) => setPreferences({ verbosity: value as typeof verbosity })}
    />
  );
}
