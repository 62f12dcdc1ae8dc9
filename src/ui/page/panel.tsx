import { type ReactNode, useId } from "react";

interface Props {
  /** Names it for the style sheet and the skip links. */
  readonly name: string;
  readonly heading: string;
  /** The heading is for screen readers only. */
  readonly quiet?: boolean;
  readonly children: ReactNode;
}

/** A landmark with a heading. */
export function Panel({ name, heading, quiet = false, children }: Props) {
  const id = useId();
  return (
    <section className={`panel ${name}`} aria-labelledby={id}>
      <h2 id={id} className={quiet ? "unseen" : "panel-heading"} tabIndex={-1}>
        {heading}
      </h2>
      {children}
    </section>
  );
}

/** The part of a panel that scrolls. */
export function PanelBody({ children }: { children: ReactNode }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be in reach of the keyboard.
    <div className="panel-body" tabIndex={0}>
      {children}
    </div>
  );
}
