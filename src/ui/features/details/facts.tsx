import type { MouseEvent, ReactNode } from "react";
import type { Text } from "../../../narration/index.ts";
import type { FactGroup, FactLink, FactValue } from "../../../worker/facts/types.ts";
import { Heading } from "../../components/heading.tsx";
import { Words } from "../../components/words.tsx";
import { selectionOf } from "../../core/selection/selection.ts";
import { useMessages, useScene } from "../../core/state/hooks.ts";

export function Group({
  heading,
  level = 4,
  children,
}: {
  heading: string;
  level?: 3 | 4;
  children: ReactNode;
}) {
  return (
    <div className="group">
      <Heading level={level}>{heading}</Heading>
      {children}
    </div>
  );
}

export function Fact({ name, children }: { name: ReactNode; children: ReactNode }) {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}

export function PrimLink({ path, label }: { path: FactLink["path"]; label: Text | null }) {
  const selection = selectionOf(useScene());
  const { rich } = useMessages();
  if (!label) return <>{rich("missingPrim", { path: <code key="path">{path}</code> })}</>;

  /** The button is about to go. Orca goes to a newly selected row whatever has focus, so focus goes there too. */
  async function follow({ currentTarget }: MouseEvent) {
    const page = currentTarget.closest(".stagevoice");
    await selection.move({ to: path });
    page?.querySelector<HTMLElement>('[role="treeitem"][aria-selected="true"]')?.focus();
  }

  return (
    <button type="button" className="link" onClick={follow}>
      <Words words={label} isName />
    </button>
  );
}

function Value({ value }: { value: FactValue }) {
  const { phrase } = useMessages();
  if ("key" in value) return phrase(value);
  return "code" in value ? <code>{value.code}</code> : <PrimLink {...value} />;
}

/** One heading's worth of what the worker has read from the prim's schemas. */
export function Facts({ heading, facts }: FactGroup) {
  const { phrase } = useMessages();
  return (
    <Group heading={phrase(heading)}>
      <dl>
        {facts.map(({ name, values }) => (
          <Fact key={phrase(name)} name={phrase(name)}>
            {[...new Map(values.map((value) => [JSON.stringify(value), value]))].map(([key, value]) => (
              <div key={key}>
                <Value value={value} />
              </div>
            ))}
          </Fact>
        ))}
      </dl>
    </Group>
  );
}
