import { useMessages, useSceneState } from "../../core/state/hooks.ts";
import { Fact, Group } from "./facts.tsx";

/** What the file states of its title, author and licence. They are plain text, so an address is not a link. */
export function Credits({ level }: { level: 3 | 4 }) {
  const { text } = useMessages();
  const credits = useSceneState(({ overview }) => overview.credits);
  const stated = Object.entries(credits).filter(([, words]) => words !== null);
  if (stated.length === 0) return null;
  return (
    <Group level={level} heading={text("creditsHeading")}>
      <dl>
        {stated.map(([field, words]) => (
          <Fact key={field} name={text("creditName", { field })}>
            {words}
          </Fact>
        ))}
      </dl>
    </Group>
  );
}
