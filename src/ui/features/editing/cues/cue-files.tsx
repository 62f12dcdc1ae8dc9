import { Download, Sparkles, Upload } from "lucide-react";
import { useRef, useState } from "react";
import { closestLanguage } from "../../../../i18n/tags.ts";
import { saveTranscript, WEBVTT } from "../../../core/playback/transcript-files.ts";
import { useMessages, useScene, useSceneState } from "../../../core/state/hooks.ts";
import { CueOffer, type Offer } from "./cue-offer.tsx";
import type { CueOwner } from "./cue-owner.ts";

/** Cues in and out. `spokenLang` is the language that the owner's words are in, if that is known. */
export function CueFiles({ owner, spokenLang }: { owner: CueOwner; spokenLang: string | null }) {
  const scene = useScene();
  const { viewer, queries } = scene;
  const { text } = useMessages();

  const firstCue = useSceneState((state) => state.cues[0]);
  const input = useRef<HTMLInputElement>(null);
  const importButton = useRef<HTMLButtonElement>(null);
  const [offered, setOffered] = useState<{ offer: Offer; count: number } | null>(null);
  const hasGenerated =
    firstCue?.generated && (!spokenLang || closestLanguage(spokenLang, [firstCue.lang ?? spokenLang]));

  async function offer(file: string | null, read: Promise<Omit<Offer, "file">>): Promise<void> {
    try {
      const found = await read;
      // Among the problems, a limit comes with the offer to raise it.
      viewer.problems.add(found.diagnostics.filter(({ limit }) => limit));
      setOffered((last) => ({ offer: { ...found, file }, count: (last?.count ?? 0) + 1 }));
    } catch {
      viewer.announcer.error("edit", ({ text }) => [
        text("cueEditFileUnread", { file: file ?? owner.label.text }),
      ]);
    }
  }

  /** Asked for afresh, because the page's own have "(generated)" in their words. */
  const generated = () => queries.generatedCues().then((cues) => ({ cues, diagnostics: [] }));

  return (
    <div className="cue-files">
      <div className="cue-actions">
        <button ref={importButton} type="button" className="button" onClick={() => input.current?.click()}>
          <Upload aria-hidden />
          {text("cueEditImport")}
        </button>
        {hasGenerated && (
          <button type="button" className="button" onClick={() => offer(null, generated())}>
            <Sparkles aria-hidden />
            {text("cueEditFromGenerated")}
          </button>
        )}
        {/* Always there, or undoing the last cue would drop the focus. */}
        <button
          type="button"
          className="button"
          aria-disabled={!firstCue}
          onClick={firstCue && (() => saveTranscript(scene, WEBVTT))}
        >
          <Download aria-hidden />
          {text("cueEditExport")}
        </button>
      </div>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          // Or the same file could not be picked again once it is mended.
          currentTarget.value = "";
          if (file) offer(file.name, queries.readCaptions(file));
        }}
      />
      {offered && (
        <CueOffer
          key={offered.count}
          offer={offered.offer}
          owner={owner}
          onDone={() => {
            importButton.current?.focus();
            setOffered(null);
          }}
        />
      )}
    </div>
  );
}
