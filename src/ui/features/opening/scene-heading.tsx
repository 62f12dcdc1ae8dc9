import { useContext, useEffect, useRef } from "react";
import { useStore } from "zustand";
import { GeneratedWords } from "../../components/generated-words.tsx";
import { IsEmbedded } from "../../components/heading.tsx";
import { Words } from "../../components/words.tsx";
import { useScene, useSceneState, useViewer } from "../../core/state/hooks.ts";
import { generatedOverviewOf } from "./loading/introduction.ts";

/** The scene's name and description, with which either layout starts. */
export function SceneHeading() {
  const scene = useScene();
  const words = useSceneState((state) => state.overview.words);
  const generated = useStore(generatedOverviewOf(scene).store, (state) => state.words);
  const heading = useFocusAcrossScenes();
  const Title = useContext(IsEmbedded) ? "h2" : "h1";
  useEffect(() => {
    if (!scene.isDisposed) performance.mark("stagevoice:tree");
  }, [scene]);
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

/** A new scene may remove or disable the control that has focus. The returned heading then takes it. */
function useFocusAcrossScenes() {
  const viewer = useViewer();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(
    () =>
      viewer.watch(
        () => [viewer.scene],
        () => {
          const focused = heading.current?.closest(".content, .compact")?.querySelector(":focus");
          if (!focused) return;
          // By the next frame, every panel has followed the new scene.
          requestAnimationFrame(() => {
            const isGone = !focused.isConnected || focused.matches(":disabled");
            // In a shadow root, the document's active element is only the host.
            const active = document.activeElement ?? document.body;
            const isElsewhere = ![focused, document.body].includes(active) && !focused.matches(":focus");
            if (isGone && !isElsewhere) heading.current?.focus();
          });
        },
      ),
    [viewer],
  );
  return heading;
}
