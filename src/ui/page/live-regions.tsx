import { useEffect, useRef } from "react";
import { LiveRegionOutput } from "../../speech/index.ts";
import { useViewer } from "../state/viewer-context.ts";

export function LiveRegions() {
  const { queue, clock } = useViewer();
  const container = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!container.current) return;
    const output = new LiveRegionOutput(container.current, clock);
    queue.setOutput(output);
    return () => {
      queue.setOutput(null);
      output.dispose();
    };
  }, [queue, clock]);
  return <div ref={container} className="unseen" />;
}
