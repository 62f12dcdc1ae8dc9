import type { LucideIcon } from "lucide-react";
import { createContext, type ReactNode, useId } from "react";
import { useFocusFallback } from "./use-focus-fallback.ts";

export type Action = readonly [label: string, act: () => void];

interface Props {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly sentence: string;
  readonly isFailure?: boolean;
  /** Hides the sentence, which still describes the buttons. */
  readonly isBrief?: boolean;
  readonly actions?: readonly Action[];
  /** More buttons. */
  readonly children?: ReactNode;
}

/** The id of the sentence that describes a notice's buttons. */
export const NoticeTextId = createContext<string | undefined>(undefined);

/** Not a live region: the queue has already said it. */
export function Notice({
  icon: Icon,
  title,
  sentence,
  isFailure = false,
  isBrief,
  actions = [],
  children,
}: Props) {
  const id = useId();
  const section = useFocusFallback<HTMLElement>();
  return (
    <section ref={section} className={isFailure ? "notice failure" : "notice"} aria-labelledby={id}>
      <Icon aria-hidden />
      <div className="notice-text">
        <h2 id={id} className="notice-title">
          {title}
        </h2>
        <p id={`${id}text`} hidden={isBrief}>
          {sentence}
        </p>
      </div>
      <div className="notice-actions">
        {actions.map(([label, act], place) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a button whose job changes must keep the focus.
          <button key={place} type="button" className="button" aria-describedby={`${id}text`} onClick={act}>
            {label}
          </button>
        ))}
        <NoticeTextId value={`${id}text`}>{children}</NoticeTextId>
      </div>
    </section>
  );
}
