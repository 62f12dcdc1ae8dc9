import { useContext, useEffect } from "react";
import type { SceneWords } from "../../../narration/index.ts";
import { GeneratedWords } from "../../components/generated-words.tsx";
import { IsEmbedded } from "../../components/heading.tsx";
import { Words } from "../../components/words.tsx";
import { useViewerState } from "../../core/state/hooks.ts";
import { useFocusAcrossScenes } from "./use-focus-across-scenes.ts";

/** The scene's name and description, with which either layout starts. */
export function SceneHeading({ words }: { words: SceneWords }) {
  const client = useViewerState((state) => state.client);
  const generated = useViewerState((state) => state.generatedOverview);
  const heading = useFocusAcrossScenes();
  const Title = useContext(IsEmbedded) ? "h2" : "h1";
  useEffect(() => {
    if (client) performance.mark("stagevoice:tree");
  }, [client]);
  return (
    <div className="scene-words">
      <Title ref={heading} className="scene-title" tabIndex={-1}>
        <Words words={words.label} isName />
      </Title>
      {words.description && (
        <p>
          <Words words={words.description} />
        </p>
      )}
      {!words.description && generated && <GeneratedWords words={generated} />}
    </div>
  );
}
