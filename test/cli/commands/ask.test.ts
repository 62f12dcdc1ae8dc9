import { expect, test } from "vitest";
import { STUDY } from "../../narration/questions/study.ts";
import { commandLine } from "../command-line.ts";

const files = { "study.usda": STUDY };

test("a question needs no quotes, and its answer is one line", async () => {
  const stagevoice = await commandLine(files);
  const { stdout } = await stagevoice(
    "ask",
    "study.usda",
    "how",
    "tall",
    "is",
    "the",
    "lamp",
    "--units",
    "imperial",
  );
  expect(stdout).toBe("The lamp is about 6 feet tall.\n");
});

test("JSON names the objects, in the language and at the time given", async () => {
  const stagevoice = await commandLine(files);
  const { stdout } = await stagevoice(
    "ask",
    "study.usda",
    "La balle est-elle à droite ?",
    "--lang",
    "fr",
    "--time",
    "96",
    "--json",
  );
  expect(JSON.parse(stdout)).toMatchObject({
    answer: expect.stringMatching(/^Oui/),
    paths: ["/World/Ball"],
    source: "scene",
  });
});

test("not knowing is no error", async () => {
  const stagevoice = await commandLine(files);
  expect(await stagevoice("ask", "study.usda", "Why?")).toMatchObject({ status: 0, stderr: "" });
});
