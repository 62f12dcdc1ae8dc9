/** A second of one tone, as 16-bit mono WAV. */
export function toneWav() {
  const rate = 22_050;
  const wav = Buffer.alloc(44 + rate * 2);
  wav.write("RIFF....WAVEfmt ");
  wav.writeUInt32LE(wav.length - 8, 4);
  for (const [i, field] of [16, 0x1_0001, rate, rate * 2, 0x10_0002].entries())
    wav.writeUInt32LE(field, 16 + i * 4);
  wav.write("data", 36);
  wav.writeUInt32LE(rate * 2, 40);
  for (let i = 0; i < rate; i++)
    wav.writeInt16LE(12_000 * Math.sin((2 * Math.PI * 2000 * i) / rate), 44 + i * 2);
  return wav;
}
