import { useMessages, useSceneState } from "../../core/state/hooks.ts";
import { Fact, Group } from "./facts.tsx";

const NAMES = [
  ["title", "creditTitle"],
  ["author", "creditAuthor"],
  ["license", "creditLicense"],
  ["copyright", "creditCopyright"],
  ["source", "creditSource"],
] as const;

/** What the file states of its title, author and licence. They are plain text, so an address is not a link. */
export function Credits({ level }: { level: 3 | 4 }) {
  const { text } = useMessages();
  const credits = useSceneState(({ overview }) => overview.credits);
  const stated = NAMES.filter(([field]) => credits[field] !== null);
  if (stated.length === 0) return null;
  return (
    <Group level={level} heading={text("creditsHeading")}>
      <dl>
        {stated.map(([field, name]) => (
          <Fact key={field} name={text(name)}>
            {credits[field]}
          </Fact>
        ))}
      </dl>
    </Group>
  );
}
