import "@testing-library/jest-dom/vitest";
import { cleanup, configure } from "@testing-library/react";
import { afterEach } from "vitest";
import { provideDeferredParts, provideDialogs } from "../../src/ui/app/deferred.tsx";
import * as dialogs from "../../src/ui/app/deferred-dialogs.ts";
import * as deferredParts from "../../src/ui/app/deferred-parts.tsx";
import { loadCatalogue } from "../../src/ui/core/messages/messages.ts";

// The browser tests cover the wait for these.
provideDeferredParts(deferredParts);
provideDialogs(dialogs);
await Promise.all([
  loadCatalogue("fr"),
  import("../../src/ui/features/editing/drafts/index.ts"),
  import("../../src/worker/queries/describing-queries.ts"),
  import("../../src/worker/facts/prim-facts.ts"),
  import("../../src/worker/tree/outline-hierarchy.ts"),
]);

afterEach(cleanup);
configure({ asyncUtilTimeout: 30_000 });
