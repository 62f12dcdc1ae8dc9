import { Check } from "../../components/fields.tsx";
import { RadioGroup } from "../../components/radio-group.tsx";
import { UNITS } from "../../core/preferences/fields.ts";
import { useMessages, useViewer, useViewerState } from "../../core/state/hooks.ts";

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
