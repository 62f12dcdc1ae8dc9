import { expect, test } from "vitest";
import { decodeText } from "../../../../src/usd/formats/decoding/decode-text.ts";

const utf8 = (text) => [...new TextEncoder().encode(text)];

test.each([
  ["crème brûlée", [...utf8("cr"), 0xe8, ...utf8("me brûlée")]],
  ["“CAFÉ”", [0x93, ...utf8("CAF"), 0xc9, 0x94]],
  ["café\nthé", [...utf8("café\nth"), 0xe9]],
])("%j is read whole, though some of it is in Windows-1252", (text, bytes) => {
  expect(decodeText(Uint8Array.from(bytes))).toEqual({ text, isGuess: true });
});
