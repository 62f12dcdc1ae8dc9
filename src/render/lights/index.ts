export { Lights } from "./lights.ts";
