import { createContext, type ReactNode, useContext } from "react";
import { Heading, useLandmarkRole } from "./heading.tsx";
import { PlainBlock } from "./plain-block.tsx";

/** Starts the id of each panel of one viewer, so that links can lead to them. */
export const PanelIdPrefix = createContext("");

/** What a layout tells the content of a panel. */
export interface PanelProps {
  readonly isCompact: boolean;
}

interface Props {
  /** Its id in `app/panels.tsx`, which is its class too. */
  readonly name: string;
  readonly heading: string;
  /** The heading is for screen readers only. */
  readonly quiet?: boolean;
  /** It holds text that may overflow, so the keyboard must be able to reach it and scroll. */
  readonly scrolls?: boolean;
  /** It has a `select`, and appears as its heading takes the focus. See `PlainBlock`. */
  readonly opensWithSelect?: boolean;
  readonly children: ReactNode;
}

/** A part of the viewer, with a heading. */
export function Panel({
  name,
  heading,
  quiet = false,
  scrolls = false,
  opensWithSelect = false,
  children,
}: Props) {
  const id = useContext(PanelIdPrefix) + name;
  const role = useLandmarkRole();
  const content = (
    <>
      <Heading level={2} id={id} className={quiet ? "unseen" : "panel-heading"} tabIndex={-1}>
        {heading}
      </Heading>
      {children}
    </>
  );
  return (
    <section className={`panel ${name}`} role={role} aria-labelledby={id} tabIndex={scrolls ? 0 : undefined}>
      {opensWithSelect ? <PlainBlock>{content}</PlainBlock> : content}
    </section>
  );
}
