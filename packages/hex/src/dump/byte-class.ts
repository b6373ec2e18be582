export type ByteClass = 'null' | 'space' | 'control' | 'printable' | 'high';

/** What to colour a byte as. `space` is ASCII white space, and `high` is 0x80 up. */
export function byteClass(byte: number): ByteClass {
  if (byte === 0) return 'null';
  if (byte === 0x20 || (byte >= 0x09 && byte <= 0x0d)) return 'space';
  if (byte < 0x20 || byte === 0x7f) return 'control';
  return byte < 0x80 ? 'printable' : 'high';
}

/** The code that stands for a byte in a text column. */
export function glyphOf(byte: number): number {
  return byte >= 0x20 && byte < 0x7f ? byte : 0x2e;
}
