import { Upload } from "lucide-react";
import { type ComponentProps, type ComponentType, type ReactNode, useId, useLayoutEffect } from "react";
import { useStore } from "zustand";
import { ErrorBoundary } from "../components/error-boundary.tsx";
import { IsEmbedded } from "../components/heading.tsx";
import { LiveRegionHome } from "../components/live-region-home.tsx";
import { PanelIdPrefix } from "../components/panel.tsx";
import { pressGlobalKey } from "../core/commands/dispatch.ts";
import { isInputMethodKey } from "../core/commands/keys.ts";
import { SceneContext, useMessages, useViewer, useViewerState, ViewerContext } from "../core/state/hooks.ts";
import type { Viewer } from "../core/state/viewer.ts";
import { StoredEditsNotices } from "../features/editing/stored-edits.tsx";
import { EmbeddedStatus } from "../features/opening/embedded-status.tsx";
import { LoadNotices } from "../features/opening/load-notices.tsx";
import { NoScene } from "../features/opening/no-scene.tsx";
import { RecoveryNotices } from "../features/opening/recovery-notices.tsx";
import { RootDialog } from "../features/opening/root-dialog.tsx";
import { useFileDrop } from "../features/opening/use-file-drop.ts";
import { LiveRegions } from "../features/playback/live-regions.tsx";
import { FullLayout } from "./full-layout.tsx";
import { useRegionName } from "./use-region-name.ts";

export interface PageLayout {
  /** For the style sheet. */
  readonly name: string;
  readonly Layout: ComponentType<{ children: ReactNode }>;
}

export const FULL: PageLayout = { name: "full", Layout: FullLayout };

interface Props {
  readonly viewer: Viewer;
  /** A scene to offer while none is open. */
  readonly sampleUrl?: string | undefined;
  readonly layout?: PageLayout | undefined;
  /** It is part of someone else's page. */
  readonly embedded?: boolean | undefined;
}

/**
 * A host's `html { font-size: 62.5% }` shrinks `rem`, even in a shadow root, so sizes are multiples of
 * `--sv-rem`. As a registered length, it keeps the size of the viewer's own text all the way down.
 * A shadow root's style sheets can't register it: browsers ignore `@property` there.
 */
function registerTextUnit(): void {
  try {
    CSS.registerProperty({ name: "--sv-rem", syntax: "<length>", inherits: true, initialValue: "16px" });
  } catch {
    // Another viewer has done it.
  }
}

export function ViewerPage({ viewer, sampleUrl, layout = FULL, embedded = false }: Props) {
  const prefix = useId();
  const scene = useStore(viewer.store, (state) => state.scene);
  if (useStore(viewer.store, (state) => state.firstMessages)) return null;
  return (
    <ViewerContext value={viewer}>
      <SceneContext value={scene}>
        <PanelIdPrefix value={prefix}>
          <IsEmbedded value={embedded}>
            {embedded ? <Embedded layout={layout} /> : <OwnPage layout={layout} sampleUrl={sampleUrl} />}
          </IsEmbedded>
        </PanelIdPrefix>
      </SceneContext>
    </ViewerContext>
  );
}

type LayoutProps = { readonly layout: PageLayout };

function Embedded({ layout }: LayoutProps) {
  const { name, Layout } = layout;
  useLayoutEffect(registerTextUnit, []);
  return (
    <Root className={`stagevoice embedded ${name}`} role="region" aria-label={useRegionName()}>
      <Layout>
        <EmbeddedStatus />
        <SceneNotices />
      </Layout>
    </Root>
  );
}

function OwnPage({ layout, sampleUrl }: LayoutProps & Pick<Props, "sampleUrl">) {
  const { text } = useMessages();
  const hasScene = useViewerState((state) => state.scene !== null);
  const { isOver, dropProps } = useFileDrop();
  const { name, Layout } = layout;
  return (
    <Root className={`stagevoice ${name}`} {...dropProps}>
      <Layout>
        {hasScene ? <LoadNotices /> : <NoScene sampleUrl={sampleUrl} />}
        <SceneNotices />
      </Layout>
      {isOver && (
        <p className="drop-target">
          <Upload aria-hidden />
          {text("dropHere")}
        </p>
      )}
    </Root>
  );
}

function SceneNotices() {
  if (!useViewerState((state) => state.scene)) return null;
  return (
    <>
      <RecoveryNotices />
      <StoredEditsNotices />
    </>
  );
}

function Root({ children, ...rest }: ComponentProps<"div">) {
  const { lang, dir } = useMessages();
  const theme = useViewerState((state) => state.preferences.theme);
  const motion = useViewerState((state) => (state.reducedMotion ? "reduced" : "full"));
  const viewer = useViewer();
  return (
    <div
      lang={lang}
      dir={dir}
      data-theme={theme}
      data-motion={motion}
      // No handler inside sees a key that an input method took.
      onKeyDownCapture={(event) => isInputMethodKey(event.nativeEvent) && event.stopPropagation()}
      {...rest}
    >
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the controls inside it. */}
      <div className="page" onKeyDown={({ nativeEvent }) => pressGlobalKey(viewer, nativeEvent)}>
        <ErrorBoundary>{children}</ErrorBoundary>
      </div>
      <RootDialog />
      <LiveRegionHome>
        <LiveRegions />
      </LiveRegionHome>
    </div>
  );
}
