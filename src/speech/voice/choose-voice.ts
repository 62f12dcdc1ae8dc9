type Voice = Pick<SpeechSynthesisVoice, "voiceURI" | "lang" | "default" | "localService">;

/** Android writes `fr_CA`. */
const tidy = (tag: string) => tag.toLowerCase().replaceAll("_", "-");

export const bareLanguage = (tag: string) => tidy(tag).replace(/-.*/, "");

/**
 * Apple's novelty and robotic voices, such as Albert, Bubbles and Grandma, which Safari lists among the first. The
 * natural voices that share the older prefix are Alex and those with a lower-case name.
 */
const CHARACTER_VOICE = /com\.apple\.(eloquence\.|speech\.synthesis\.voice\.(?!Alex)[A-Z])/;

const isNatural = (voice: Voice) => !CHARACTER_VOICE.test(voice.voiceURI);

/** Natural voices come first. */
export function voicesFor<V extends Voice>(lang: string, voices: readonly V[]): V[] {
  return voices
    .filter((voice) => bareLanguage(voice.lang) === bareLanguage(lang))
    .sort((a, b) => Number(isNatural(b)) - Number(isNatural(a)));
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
  // Safari marks every voice as the default, which then says nothing of what the user likes.
  const hasDefault = voices.some((voice) => !voice.default);
  const merit = (voice: V) =>
    16 * Number(voice.voiceURI === chosen[bareLanguage(lang)]) +
    8 * Number(voice.localService) +
    4 * Number(isNatural(voice) || (hasDefault && voice.default)) +
    2 * Number(tidy(voice.lang) === tidy(lang)) +
    Number(voice.default);
  return voicesFor(lang, voices).sort((a, b) => merit(b) - merit(a))[0];
}
