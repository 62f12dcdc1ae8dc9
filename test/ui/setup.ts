import "@testing-library/jest-dom/vitest";
import { cleanup, configure } from "@testing-library/react";
import { afterEach } from "vitest";
import { loadCatalogue } from "../../src/ui/messages/messages.ts";
import { loadLaterParts } from "../../src/ui/page/later.tsx";

// The browser tests cover the wait for these.
await Promise.all([loadLaterParts(), loadCatalogue("fr")]);

afterEach(cleanup);
configure({ asyncUtilTimeout: 30_000 });
