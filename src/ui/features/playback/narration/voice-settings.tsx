import { useStore } from "zustand";
import { bareLanguage, voicesFor } from "../../../../speech/index.ts";
import { ratesWith, Select } from "../../../components/fields.tsx";
import { languageName } from "../../../core/messages/languages.ts";
import { useMessages, useViewer, useViewerState } from "../../../core/state/hooks.ts";
import { narrationOf } from "./narration-controls.ts";

const RATES = [0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4];

function VoiceChooser({ lang }: { readonly lang: string }) {
  const { setPreferences } = useViewer();
  const narration = narrationOf(useViewer());
  const messages = useMessages();
  const { text } = messages;
  const chosen = useViewerState((state) => state.preferences.voices);
  const installed = useStore(narration.outputs.state, (state) => state.voices);
  const voices = voicesFor(lang, installed);
  const language = languageName(lang, messages.lang);
  if (voices.length === 0) return <p className="muted">{text("voiceNoneFor", { language })}</p>;
  return (
    <Select
      label={text("voiceFor", { language })}
      choices={[
        { value: "", label: text("voiceAutomatic") },
        ...voices.map(({ voiceURI, name, localService }) => ({
          value: voiceURI,
          label: localService ? name : text("voiceOnline", { name }),
        })),
      ]}
      chosen={(Object.hasOwn(chosen, lang) && chosen[lang]) || ""}
      onChoose={(voiceURI) => setPreferences({ voices: { ...chosen, [lang]: voiceURI } })}
    />
  );
}

/** A voice for the interface's language, and for each that the scene has. */
export function VoiceSettings() {
  const { setPreferences } = useViewer();
  const narration = narrationOf(useViewer());
  const { text, lang } = useMessages();
  const sceneLanguages = useViewerState((state) => state.scene?.state.overview.words.languages);
  const voiceRate = useViewerState((state) => state.preferences.voiceRate);
  const languages = new Set([lang, ...(sceneLanguages ?? [])].map(bareLanguage));
  return (
    <fieldset>
      <legend>{text("voiceSettings")}</legend>
      {[...languages].map((language) => (
        <VoiceChooser key={language} lang={language} />
      ))}
      <Select
        label={text("voiceRate")}
        hint={text("voiceHint")}
        choices={ratesWith(voiceRate, RATES).map((rate) => ({
          value: rate,
          label: text("voiceRateChoice", { rate }),
        }))}
        chosen={voiceRate}
        onChoose={(rate) => setPreferences({ voiceRate: Number(rate) })}
      >
        <button type="button" className="button" onClick={narration.tryVoice}>
          {text("tryIt")}
        </button>
      </Select>
    </fieldset>
  );
}
