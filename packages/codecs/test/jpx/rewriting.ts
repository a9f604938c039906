// Builds the boxes and marker segments that OpenJPEG's encoder does not write.

type Bytes = Uint8Array | number[];

export const u16 = (value: number): number[] => [(value >> 8) & 255, value & 255];
export const u32 = (value: number): number[] => [...u16(value >>> 16), ...u16(value)];
export const join = (...parts: Bytes[]): Buffer => Buffer.concat(parts.map((part) => Uint8Array.from(part)));

export function box(type: string, ...contents: Bytes[]): Buffer {
  return join(u32(join(...contents).length + 8), Buffer.from(type), ...contents);
}

export const colorBox = (space: number): Buffer => box('colr', [1, 0, 0], u32(space));

export function jp2(codestream: Uint8Array, ...headerBoxes: Buffer[]): Buffer {
  return join(box('jP  ', [13, 10, 135, 10]), box('jp2h', ...headerBoxes), box('jp2c', codestream));
}

/** A marker segment; `code` is the marker's second byte. */
export function segment(code: number, ...contents: Bytes[]): Buffer {
  return join([0xff, code], u16(join(...contents).length + 2), ...contents);
}

export function tilePart(header: Bytes, body: Bytes, part = 0): Buffer {
  return join(segment(0x90, u16(0), u32(14 + header.length + body.length), [part, 0]), header, [0xff, 0x93], body);
}

/** The pieces of a codestream of one tile-part. `start` runs to the end of SIZ. */
export function takeApart(codestream: Buffer) {
  const segments = new Map<number, Buffer>();
  let at = 2;
  for (; codestream[at + 1] !== 0x93; at += 2 + codestream.readUInt16BE(at + 2)) {
    segments.set(codestream[at + 1], codestream.subarray(at + 4, at + 2 + codestream.readUInt16BE(at + 2)));
  }
  const contents = (code: number) => segments.get(code) ?? Buffer.alloc(0);
  const start = join([0xff, 0x4f], segment(0x51, contents(0x51)));
  const [cod, qcd] = [contents(0x52), contents(0x5c)];
  const main = join(start, segment(0x52, cod), segment(0x5c, qcd));
  return { start, main, cod, qcd, body: codestream.subarray(at + 2, -2) };
}

/** The packets of a body that has SOP and EPH markers. A packet's `body` keeps its SOP. */
export function splitPackets(body: Buffer): { header: Buffer; body: Buffer; whole: Buffer }[] {
  const packets = [];
  for (let at = 0; at >= 0; ) {
    const headerEnd = body.indexOf(join([0xff, 0x92]), at + 6) + 2;
    const next = body.indexOf(join([0xff, 0x91]), headerEnd);
    const whole = body.subarray(at, next < 0 ? undefined : next);
    packets.push({
      header: body.subarray(at + 6, headerEnd),
      body: join(whole.subarray(0, 6), whole.subarray(headerEnd - at)),
      whole,
    });
    at = next;
  }
  return packets;
}
