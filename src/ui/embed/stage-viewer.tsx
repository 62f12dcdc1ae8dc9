import {
  type CSSProperties,
  type ReactElement,
  type Ref,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import type { Cue } from "../../narration/index.ts";
import type { Diagnostic } from "../../usd/index.ts";
import { createDeferredEmbedding } from "./deferred-embedding.ts";
import type {
  EventDetails,
  LoadDetail,
  SelectDetail,
  StageViewerHandle,
  StageViewerOptions,
} from "./public-types.ts";

export interface StageViewerProps extends StageViewerOptions {
  readonly ref?: Ref<StageViewerHandle> | undefined;
  readonly className?: string | undefined;
  readonly style?: CSSProperties | undefined;
  readonly onLoad?: ((scene: LoadDetail) => void) | undefined;
  /** The scene could not be opened. */
  readonly onError?: ((problem: Diagnostic) => void) | undefined;
  readonly onSelect?: ((selection: SelectDetail) => void) | undefined;
  /** The playhead has entered a cue. */
  readonly onCue?: ((cue: Cue) => void) | undefined;
}

type Listeners = { [Type in keyof EventDetails]?: (detail: EventDetails[Type]) => void };

/** An accessible viewer of one USD scene. On a server it renders an empty box. */
export function StageViewer(props: StageViewerProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const listeners = useRef<Listeners>({});
  const [embedding] = useState(() =>
    createDeferredEmbedding((type, detail) => listeners.current[type]?.(detail)),
  );
  useImperativeHandle(props.ref, () => embedding.handle, [embedding]);
  useLayoutEffect(() => {
    listeners.current = {
      load: props.onLoad,
      error: props.onError,
      select: props.onSelect,
      cue: props.onCue,
    };
  });
  const { src, lang, time, prim, layout, editable, allowedOrigins, limits } = props;
  useEffect(
    () => embedding.setOptions({ src, lang, time, prim, layout, editable, allowedOrigins, limits }),
    [embedding, src, lang, time, prim, layout, editable, allowedOrigins, limits],
  );
  // Not a layout effect, which would also end the viewer whenever a Suspense boundary around it waits.
  useEffect(() => {
    if (host.current) embedding.connect(host.current);
    return embedding.disconnect;
  }, [embedding]);
  return <div ref={host} className={props.className} style={props.style} />;
}
