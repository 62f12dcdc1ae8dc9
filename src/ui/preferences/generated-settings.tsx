import { Check } from "../narration/fields.tsx";
import { RadioGroup } from "../page/radio-group.tsx";
import { useMessages, useViewer, useViewerState } from "../state/viewer-context.ts";
import { UNITS } from "./fields.ts";

const UNIT_LABELS = { metric: "settingsUnitsMetric", imperial: "settingsUnitsImperial" } as const;

export function GeneratedSettings() {
  const { setPreferences } = useViewer();
  const { text } = useMessages();
  const { units, generatedCues } = useViewerState((state) => state.preferences);
  return (
    <>
      <RadioGroup
        legend={text("settingsUnits")}
        choices={UNITS.map((value) => ({ value, label: text(UNIT_LABELS[value]) }))}
        chosen={units}
        onChoose={(units) => setPreferences({ units })}
      />
      <Check
        label={text("settingsGeneratedCues")}
        hint={text("settingsGeneratedCuesHint")}
        checked={generatedCues}
        onChange={(generatedCues) => setPreferences({ generatedCues })}
      />
    </>
  );
}
