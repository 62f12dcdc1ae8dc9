import { type ComponentProps, createContext, useContext } from "react";

/** Whether the viewer is part of someone else's page. */
export const IsEmbedded = createContext(false);

/** An embedded viewer is one landmark, so that its parts neither crowd the host's nor match another viewer's. */
export function useLandmarkRole(role?: "search"): "search" | "group" | undefined {
  return useContext(IsEmbedded) ? "group" : role;
}

/** `level` is the one that it has on the viewer's own page. In a host's, it is one deeper. */
export function Heading({ level, ...rest }: { level: 2 | 3 | 4 } & ComponentProps<"h2">) {
  const Tag = `h${level}` as const;
  return <Tag aria-level={useContext(IsEmbedded) ? level + 1 : undefined} {...rest} />;
}
