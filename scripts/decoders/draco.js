import { importDecoder } from "./sources.js";

export default await importDecoder("draco");
