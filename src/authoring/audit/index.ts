export { auditStage } from "./audit.ts";
export { nextUndescribed, type Undescribed } from "./coverage.ts";
export { type AuditContext, auditContextOf } from "./subject.ts";
export type * from "./types.ts";
export { type Wording, wordingFor } from "./wording.ts";
