// Seven bits a character, lowest bit first: 3GPP TS 23.038, 6.1.2.1.1.
import {
  assertBytes,
  assertEncoded,
  assertInteger,
  assertOptions,
  type Bytes,
  codeAt,
  describeCharacter,
  malformed,
  unmappable,
} from '@x/internal';
import { CARRIAGE_RETURN } from './alphabet.ts';

export interface PackOptions {
  /**
   * Zero bits before the first septet, 0 to 6. After a header of n bytes, its length byte included,
   * there are (7 - n % 7) % 7: one after the usual 6 bytes of a concatenated message.
   */
  fillBits?: number;
}

export interface UnpackOptions extends PackOptions {
  /** How many septets there are. By default all that fit. */
  septets?: number;
}

export function readFillBits(options: PackOptions | undefined): number {
  assertOptions(options);
  const { fillBits = 0 } = options ?? {};
  assertInteger(fillBits, 'fillBits', 0, 6);
  return fillBits;
}

/** The index of the byte in which a septet starts. */
export function byteOf(septet: number, fillBits: number): number {
  return Math.floor((fillBits + septet * 7) / 8);
}

/** Packs values below 128, or ASCII text as it is. Spare bits are zero. */
export function packSeptets(septets: Uint8Array | string, options?: PackOptions): Bytes {
  assertEncoded(septets);
  let held = readFillBits(options);
  const bytes = new Uint8Array(Math.ceil((held + septets.length * 7) / 8));
  let pending = 0;
  let written = 0;
  for (let at = 0; at < septets.length; at++) {
    const septet = codeAt(septets, at);
    if (septet > 127) {
      const found =
        typeof septets === 'string'
          ? describeCharacter(septets.codePointAt(at) as number)
          : `Byte 0x${septet.toString(16)}`;
      throw unmappable(at, found, 'a septet holds only ASCII, 0 to 127');
    }
    pending |= septet << held;
    held += 7;
    if (held >= 8) {
      bytes[written++] = pending;
      pending >>= 8;
      held -= 8;
    }
  }
  if (held > 0) bytes[written] = pending;
  return bytes;
}

/** The septets that are there, and any fault in how they end, which comes after faults in them. */
export function readSeptets(
  bytes: Uint8Array,
  options: UnpackOptions | undefined,
): { septets: Bytes; fault?: SyntaxError } {
  assertBytes(bytes);
  const fillBits = readFillBits(options);
  const room = Math.max(0, Math.floor((bytes.length * 8 - fillBits) / 7));
  const { septets: count = room } = options ?? {};
  assertInteger(count, 'septets');
  if (bytes[0] & ((1 << fillBits) - 1)) {
    throw malformed(
      'INVALID_PADDING',
      0,
      'Set fill bits',
      'check their count, and drop any header',
    );
  }
  const septets = new Uint8Array(Math.min(count, room)).map((_, index) => {
    const at = byteOf(index, fillBits);
    return ((bytes[at] | (bytes[at + 1] << 8)) >> ((fillBits + index * 7) % 8)) & 127;
  });
  return { septets, fault: findEndFault(bytes, fillBits + count * 7) };
}

function findEndFault(bytes: Uint8Array, bitLength: number): SyntaxError | undefined {
  const length = Math.ceil(bitLength / 8);
  const mend = 'check the counts of septets and fill bits';
  if (bytes.length < length) return malformed('TRUNCATED', bytes.length, 'End of the data', mend);
  if (bytes.length > length)
    return malformed('INVALID_LENGTH', length, 'Bytes after the text', mend);
  const spareBits = length * 8 - bitLength;
  const spare = bytes[length - 1] >> (8 - spareBits);
  if (spare === 0 || (spareBits === 7 && spare === CARRIAGE_RETURN)) return undefined;
  return malformed('TRAILING_BITS', length - 1, 'Set bits after the last septet', mend);
}

/** One byte for each septet. Seven bytes may hold seven septets or eight, so give the count. */
export function unpackSeptets(bytes: Uint8Array, options?: UnpackOptions): Bytes {
  const { septets, fault } = readSeptets(bytes, options);
  if (fault) throw fault;
  return septets;
}
