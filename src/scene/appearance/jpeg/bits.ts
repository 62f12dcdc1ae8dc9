/** Reads a JPEG scan, in which a zero follows each 0xFF that is data and not a marker. */
export class Bits {
  private at = 0;
  private held = 0;
  private heldCount = 0;
  /** Zero bytes made up at a marker, so that the last code can be looked up. */
  private madeUp = 0;

  constructor(private readonly data: Uint8Array) {}

  take(count: number): number {
    const bits = this.next16() >> (16 - count);
    this.heldCount -= count;
    return bits;
  }

  symbol(codes: Uint16Array): number {
    const entry = codes[this.next16()] ?? 0;
    if (entry === 0 || this.madeUp > 2) throw new RangeError("The JPEG's data is damaged or cut short.");
    this.heldCount -= entry >> 8;
    return entry & 0xff;
  }

  /** Drops the padding, and steps over the restart marker. */
  restart(): void {
    this.at += 2;
    this.heldCount = 0;
    this.madeUp = 0;
  }

  private next16(): number {
    for (; this.heldCount < 16; this.heldCount += 8) {
      const byte = this.data[this.at];
      const isData = byte !== undefined && (byte !== 0xff || this.data[this.at + 1] === 0);
      if (isData) this.at += byte === 0xff ? 2 : 1;
      else this.madeUp++;
      this.held = (this.held << 8) | (isData ? byte : 0);
    }
    return (this.held >>> (this.heldCount - 16)) & 0xffff;
  }
}
