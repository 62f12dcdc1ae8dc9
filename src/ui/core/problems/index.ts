export { ProblemText } from "../../components/problem-text.tsx";
export { problemParts } from "./problem-parts.ts";
