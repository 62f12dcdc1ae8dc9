// What stored-edits.tsx downloads.
export { draftKeeperOf } from "./draft-keeper.ts";
export { DraftNotices } from "./draft-notices.tsx";
