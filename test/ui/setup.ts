import "@testing-library/jest-dom/vitest";
import { cleanup, configure } from "@testing-library/react";
import { afterEach } from "vitest";
import { loadCatalogue } from "../../src/ui/messages/messages.ts";
import { loadLaterParts } from "../../src/ui/page/later.tsx";

// The browser tests cover the wait for these.
await Promise.all([
  loadLaterParts(),
  loadCatalogue("fr"),
  import("../../src/worker/describing-queries.ts"),
  import("../../src/worker/facts/prim-facts.ts"),
  import("../../src/worker/outline-hierarchy.ts"),
  import("../../src/worker/view-choices.ts"),
]);

afterEach(cleanup);
configure({ asyncUtilTimeout: 30_000 });
