type Voice = Pick<SpeechSynthesisVoice, "voiceURI" | "lang" | "default" | "localService">;

/** Android writes `fr_CA`. */
const tidy = (tag: string) => tag.toLowerCase().replaceAll("_", "-");

export const bareLanguage = (tag: string) => tidy(tag).replace(/-.*/, "");

export function voicesFor<V extends Voice>(lang: string, voices: readonly V[]): V[] {
  return voices.filter((voice) => bareLanguage(voice.lang) === bareLanguage(lang));
}

/**
 * The user's choice for the language, else the best that speaks it. One on the device comes first, because
 * the others send the words to a server.
 */
export function chooseVoice<V extends Voice>(
  lang: string,
  voices: readonly V[],
  chosen: Readonly<Record<string, string>>,
): V | undefined {
  const merit = (voice: V) =>
    8 * Number(voice.voiceURI === chosen[bareLanguage(lang)]) +
    4 * Number(voice.localService) +
    2 * Number(tidy(voice.lang) === tidy(lang)) +
    Number(voice.default);
  return voicesFor(lang, voices).sort((a, b) => merit(b) - merit(a))[0];
}
