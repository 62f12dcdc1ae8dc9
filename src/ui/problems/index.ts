export { problemParts } from "./problem-parts.ts";
export { ProblemText } from "./problem-text.tsx";
