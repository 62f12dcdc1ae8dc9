import { importDecoder } from "./sources.js";

export default await importDecoder("basis");
