import { asNumber, type Stage } from "../../usd/index.ts";

const CENTIMETRE = 0.01;

export function metersPerUnit(stage: Stage): number {
  const authored = asNumber(stage.metadata("metersPerUnit")) ?? CENTIMETRE;
  return authored > 0 && Number.isFinite(authored) ? authored : CENTIMETRE;
}
