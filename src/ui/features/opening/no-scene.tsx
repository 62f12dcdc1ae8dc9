import { AudioLines, Box } from "lucide-react";
import { SCENE_EXTENSIONS } from "../../../file-formats/file-formats.ts";
import { useFocusFallback } from "../../components/use-focus-fallback.ts";
import { useMessages, useViewer } from "../../core/state/hooks.ts";
import { LoadNotices } from "./load-notices.tsx";
import { openerOf } from "./loading/opener.ts";
import { useOpeningState } from "./loading/opening-state.ts";
import { OpenButton } from "./open-button.tsx";

/** The page before a scene has opened: empty, loading, or saying why it failed. */
export function NoScene({ sampleUrl }: { sampleUrl: string | undefined }) {
  const { text } = useMessages();
  const isLoading = useOpeningState((state) => state.loading !== null);
  const heading = useFocusFallback<HTMLHeadingElement>();
  return (
    <div className="no-scene">
      <span className="emblem">
        <Box aria-hidden />
      </span>
      <h1 ref={heading} tabIndex={-1}>
        {text(isLoading ? "emptyLoading" : "emptyTitle")}
      </h1>
      <LoadNotices />
      {!isLoading && <Invitation sampleUrl={sampleUrl} />}
    </div>
  );
}

function Invitation({ sampleUrl }: { sampleUrl: string | undefined }) {
  const opener = openerOf(useViewer());
  const { text } = useMessages();
  const actions = useFocusFallback<HTMLDivElement>();
  return (
    <>
      <p className="muted">{text("emptyText")}</p>
      <div ref={actions} className="actions">
        <OpenButton kind="chooseFile" />
        {sampleUrl && (
          <button type="button" className="button" onClick={() => opener.open({ url: sampleUrl })}>
            <AudioLines aria-hidden />
            {text("openSample")}
          </button>
        )}
      </div>
      <p className="hint">
        {text("emptyFormats", {
          others: SCENE_EXTENSIONS.slice(0, -1).join(", "),
          last: SCENE_EXTENSIONS.at(-1) ?? "",
        })}
      </p>
    </>
  );
}
