import { damaged } from "../../decoding/unreadable.ts";
import type { TextScanner } from "../plain-mesh/text-scanner.ts";
import type { Element, Header, NumberType } from "./header.ts";

const LF = 10;
const CR = 13;

/** The numbers after the header, one after another. */
export interface Source {
  /** Refuses an element that can't fit in what is left of the file, before memory is taken for it. */
  begin(element: Element): void;
  read(type: NumberType): number;
  skip(type: NumberType): void;
  endRow(): void;
  fail(problem: string): never;
}

const tooFew = ({ name, count }: Element) => `it ends before the last of its ${count} “${name}” elements`;

class TextSource implements Source {
  private problem = "";

  constructor(
    private readonly scanner: TextScanner,
    private readonly identifier: string,
  ) {}

  begin(element: Element): void {
    const { bytes, at } = this.scanner;
    this.problem = tooFew(element);
    if (element.count * element.properties.length * 2 > bytes.length - at)
      throw damaged(this.identifier, this.problem);
  }

  read(): number {
    if (!this.scanner.seekWord()) this.fail(this.problem);
    return this.scanner.number();
  }

  skip(): void {
    this.read();
  }

  /** Some exporters write more values than they declare. */
  endRow(): void {
    this.scanner.skipLine();
  }

  fail(problem: string): never {
    return this.scanner.fail(problem);
  }
}

class BinarySource implements Source {
  private readonly view: DataView;
  private readonly length: number;
  private at = 0;
  private problem = "";

  constructor(
    bytes: Uint8Array,
    private readonly isLittleEndian: boolean,
    private readonly identifier: string,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.length = bytes.length;
  }

  begin(element: Element): void {
    const row = element.properties.reduce((sum, { type, countType }) => sum + (countType ?? type).bytes, 0);
    this.problem = tooFew(element);
    if (element.count * row > this.length - this.at) this.fail(this.problem);
  }

  read(type: NumberType): number {
    const { view, at, isLittleEndian: little } = this;
    const { bytes, kind } = type;
    this.skip(type);
    if (kind === "float") return bytes === 4 ? view.getFloat32(at, little) : view.getFloat64(at, little);
    const isSigned = kind === "int";
    if (bytes === 1) return isSigned ? view.getInt8(at) : view.getUint8(at);
    if (bytes === 2) return isSigned ? view.getInt16(at, little) : view.getUint16(at, little);
    if (bytes === 4) return isSigned ? view.getInt32(at, little) : view.getUint32(at, little);
    return Number(isSigned ? view.getBigInt64(at, little) : view.getBigUint64(at, little));
  }

  skip({ bytes }: NumberType): void {
    this.at += bytes;
    if (this.at > this.length) this.fail(this.problem);
  }

  endRow(): void {}

  fail(problem: string): never {
    throw damaged(this.identifier, problem);
  }
}

/** `scanner` is at the end of the header's last line. */
export function sourceOf({ format }: Header, scanner: TextScanner, identifier: string): Source {
  if (format === "ascii") return new TextSource(scanner, identifier);
  const { bytes, at } = scanner;
  // The data may itself start with the byte of a line feed, so the header's first line tells how lines end.
  const firstEnd = bytes.findIndex((byte) => byte === CR || byte === LF);
  const isPair =
    bytes[at] === CR && bytes[at + 1] === LF && !(bytes[firstEnd] === CR && bytes[firstEnd + 1] !== LF);
  return new BinarySource(
    bytes.subarray(at + (isPair ? 2 : 1)),
    format === "binary_little_endian",
    identifier,
  );
}
