import { useMemo } from "react";
import { useStore } from "zustand";
import { Check, ratesWith, Select } from "../../../components/fields.tsx";
import { RadioGroup } from "../../../components/radio-group.tsx";
import { useMessages, useViewer, useViewerState } from "../../../core/state/hooks.ts";
import { narrationOf } from "./narration-controls.ts";
import { VoiceSettings } from "./voice-settings.tsx";

const VERBOSITIES = [
  ["important", "verbosityImportant"],
  ["standard", "verbosityStandard"],
  ["everything", "verbosityEverything"],
  ["selected", "verbositySelected"],
] as const;
const WORDS_PER_MINUTE = [100, 120, 150, 180, 220, 260, 300, 350, 400, 500, 600, 800];

function CaptionInstances() {
  const { setPreferences } = useViewer();
  const { text } = useMessages();
  const cues = useViewerState((state) => state.scene?.state.cues);
  const muted = useViewerState((state) => state.preferences.mutedInstances);
  const instances = useMemo(
    () => [...new Set(cues?.filter(({ kind }) => kind === "caption").map(({ instance }) => instance))],
    [cues],
  );
  if (instances.length === 0) return null;
  return (
    <fieldset>
      <legend>{text("captionInstances")}</legend>
      {instances.map((instance) => (
        <Check
          key={instance}
          label={instance === "default" ? text("captionInstanceDefault") : instance}
          checked={!muted.includes(instance)}
          onChange={(isOn) =>
            setPreferences({
              mutedInstances: isOn ? muted.filter((other) => other !== instance) : [...muted, instance],
            })
          }
        />
      ))}
    </fieldset>
  );
}

function PaceSettings() {
  const { setPreferences } = useViewer();
  const narration = narrationOf(useViewer());
  const { text } = useMessages();
  const { pauseForDescriptions, wordsPerMinute } = useViewerState((state) => state.preferences);
  const isVoiceOn = useStore(narration.outputs.state, (state) => state.isVoiceOn);
  return (
    <fieldset>
      <legend>{text("narrationPace")}</legend>
      <Check
        label={text("pauseForDescriptions")}
        hint={text("pauseForDescriptionsHint")}
        checked={pauseForDescriptions}
        onChange={(isOn) => setPreferences({ pauseForDescriptions: isOn })}
      />
      {!isVoiceOn && (
        <Select
          label={text("wordsPerMinute")}
          hint={text("wordsPerMinuteHint")}
          choices={ratesWith(wordsPerMinute, WORDS_PER_MINUTE).map((count) => ({
            value: count,
            label: text("wordsPerMinuteChoice", { count }),
          }))}
          chosen={wordsPerMinute}
          onChoose={(count) => setPreferences({ wordsPerMinute: Number(count) })}
        >
          <button type="button" className="button" onClick={narration.tryRate}>
            {text("tryIt")}
          </button>
        </Select>
      )}
    </fieldset>
  );
}

export function NarrationSettings() {
  const { setPreferences } = useViewer();
  const narration = narrationOf(useViewer());
  const { text } = useMessages();
  const { verbosity, output } = useViewerState((state) => state.preferences);
  const { voices, trouble } = useStore(narration.outputs.state);
  return (
    <div className="narration-settings">
      <RadioGroup
        legend={text("verbosity")}
        choices={VERBOSITIES.map(([value, key]) => ({ value, label: text(key) }))}
        chosen={verbosity}
        onChoose={(value) => setPreferences({ verbosity: value })}
      />
      <CaptionInstances />
      <RadioGroup
        legend={text("speechOutput")}
        choices={[
          { value: "screenReader", label: text("outputScreenReader") },
          { value: "voice", label: text("outputVoice") },
        ]}
        chosen={output}
        onChoose={(value) => setPreferences({ output: value })}
      />
      {trouble && <p className="narration-trouble">{text(trouble)}</p>}
      {output === "voice" && voices.length > 0 && <VoiceSettings />}
      <PaceSettings />
    </div>
  );
}
