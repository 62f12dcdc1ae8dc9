import { CircleAlert } from "lucide-react";
import { Component, type ContextType, type ReactNode } from "react";
import { unexpectedProblem } from "../core/problems/problem-list.ts";
import { useMessages, ViewerContext } from "../core/state/hooks.ts";
import { Notice } from "./notice.tsx";
import { NoticeButton } from "./notice-button.tsx";

/**
 * Stands in for a part of the page that can't be rendered. The viewer's state is outside React, so the part
 * comes back as it was: on request, or with another scene or selection.
 */
export class ErrorBoundary extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  static override contextType = ViewerContext;
  declare context: ContextType<typeof ViewerContext>;
  override state = { hasFailed: false };
  #stopWatching: (() => void) | undefined;
  readonly #retry = () => this.state.hasFailed && this.setState({ hasFailed: false });

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  override componentDidMount(): void {
    const viewer = this.context;
    this.#stopWatching = viewer?.watch(() => [viewer.scene, viewer.scene?.state.details], this.#retry);
  }

  override componentWillUnmount(): void {
    this.#stopWatching?.();
  }

  override componentDidCatch(error: unknown): void {
    if (!this.context) return;
    const { announcer, problems } = this.context;
    announcer.error("page", ({ text }) => [text("pageFailed"), text("pageFailedText")]);
    problems.add([unexpectedProblem(error)]);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? <Fallback onRetry={this.#retry} /> : this.props.children;
  }
}

function Fallback({ onRetry }: { onRetry: () => void }) {
  const { text } = useMessages();
  return (
    <Notice icon={CircleAlert} isFailure title={text("pageFailed")} sentence={text("pageFailedText")}>
      <NoticeButton label={text("pageShowAgain")} onClick={onRetry} />
    </Notice>
  );
}
