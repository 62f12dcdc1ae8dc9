import { Download, LocateFixed } from "lucide-react";
import { IconButton } from "../../components/icon-button.tsx";
import { Pager } from "../../components/pager.tsx";
import { FORMATS, saveTranscript } from "../../core/playback/transcript-files.ts";
import { useMessages, useScene } from "../../core/state/hooks.ts";
import { PAGE_SIZE, pageStart } from "./cue-pages.ts";
import type { ListPosition } from "./use-position.ts";

function pageAt(index: number, total: number) {
  const start = pageStart(index);
  return { first: start + 1, last: Math.min(start + PAGE_SIZE, total), total };
}

export function TranscriptTools({ count, position }: { count: number; position: ListPosition }) {
  const scene = useScene();
  const { text } = useMessages();
  const page = pageAt(position.shown, count);

  /** Focus stays on the button, so no row speaks and the queue must. */
  function show(index: number | null) {
    position.show(index);
    const shown = pageAt(index ?? position.current, count);
    scene.viewer.announcer.status("selection", ({ text }) => [text("transcriptPage", shown)]);
  }

  return (
    <>
      {count > PAGE_SIZE && (
        <Pager
          range={page}
          labels={["transcriptEarlier", "transcriptLater"]}
          onPrevious={page.first > 1 ? () => show(page.first - 1 - PAGE_SIZE) : undefined}
          onNext={page.last < count ? () => show(page.last) : undefined}
        />
      )}
      <div className="panel-tools">
        <div className="playback-options">
          <IconButton icon={LocateFixed} label={text("transcriptFollow")} onClick={() => show(null)} />
        </div>
        {FORMATS.map((format) => (
          <button
            key={format.name}
            type="button"
            className="button"
            aria-label={text("transcriptDownload", { format: text(format.name) })}
            onClick={() => saveTranscript(scene, format)}
          >
            <Download aria-hidden />
            {text(format.name)}
          </button>
        ))}
      </div>
    </>
  );
}
