export { loadPhrases } from "../../narration/index.ts";
export { auditStage } from "./audit.ts";
export { type AuditContext, auditContextOf } from "./context/audit-context.ts";
export { nextUndescribed, type Undescribed } from "./context/coverage.ts";
export type * from "./findings/types.ts";
export { type AuditWording, wordingFor } from "./findings/wording.ts";
