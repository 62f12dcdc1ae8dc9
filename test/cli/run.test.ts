import { expect, test } from "vitest";
import { commandLine } from "./command-line.ts";

const files = { "a.usda": 'def "A" {}', "props/broken.usda": '\ndef "A" {\n  int = 3\n}' };

test.each([
  ["describe", /missing required argument 'FILE'/],
  ["describe a.usda b.usda", /too many arguments/],
  ["descibe a.usda --json", /'descibe' is neither a command nor a file.*describe, captions/],
  ["describe a.usda --jsno", /unknown option '--jsno'.*--json/],
  ["describe a.usda --time 2s", /'2s'.*Give a time code/],
  ["describe a.usda --time=", /Give a time code/],
  ["describe a.usda --time 1e999", /Give a time code/],
  ["describe a.usda --lang French", /'French'.*such as en or fr-CA/],
  ["describe a.usda --variant paint=red", /'\/Prim\{set=choice\}'/],
  ["describe a.usda --variant /Nowhere{paint=red}", /\/Nowhere/],
  ["captions a.usda --format srt", /'srt'.*vtt, json/],
  ["--lang fr describe a.usda", /Put options after the command/],
  ["a.usda --port 70000", /from 1 to 65535/],
  ["a.usda --port http", /from 1 to 65535/],
  ["describe props", /^props: error: .*is a folder/],
  ["describe absent.usda --json", /^absent\.usda: error: .*not found/],
  ["absent.usda", /^absent\.usda: error: .*not found/],
  ["describe https://example.invalid/a.usdz", /only files are read/],
  ["captions props/broken.usda", /^props.broken\.usda:4: error: Syntax error: expected /],
  ["dump absent.usda", /^absent\.usda: error: It was not found\.\n/],
  ["dump a.usda --json --variant /A{paint=red}", /no variant set named "paint"/],
  ["a.usda", /viewer is not built/],
])("`stagevoice %s` fails with one line", async (line, message) => {
  const { status, stdout, stderr } = await (await commandLine(files))(...line.split(" "));
  expect(stderr).toMatch(message);
  expect(stderr.trimEnd()).not.toContain("\n");
  expect([status, stdout]).toEqual([2, ""]);
});

test.each([
  ["--help", /--no-open[\s\S]*describe[\s\S]*captions/],
  ["help describe", /--time/],
  ["captions --help", /--format/],
  ["--version", /^\d+\.\d+\.\d+\n$/],
])("`stagevoice %s` succeeds", async (line, output) => {
  const { status, stdout } = await (await commandLine())(...line.split(" "));
  expect(stdout).toMatch(output);
  expect(status).toBe(0);
});
