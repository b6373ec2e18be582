// Slow, plain versions of the algorithms that the public vectors do not cover, from their definitions.

/** A bit at a time, as in the catalogue's model. */
export function naiveCrc({ width, poly, init, refin, refout, xorout }, bytes) {
  const top = 1n << BigInt(width);
  let register = init;
  for (const byte of bytes) {
    for (let index = 0; index < 8; index++) {
      register = (register << 1n) ^ ((byte >> (refin ? index : 7 - index)) & 1 ? top : 0n);
      if (register >= top) register ^= top | poly;
    }
  }
  const bits = [...register.toString(2).padStart(width, '0')];
  return BigInt(`0b${(refout ? bits.reverse() : bits).join('')}`) ^ xorout;
}

export function naiveFnv1a(bits, bytes) {
  const [basis, prime] =
    bits === 32 ? [2166136261n, 16777619n] : [14695981039346656037n, 1099511628211n];
  return bytes.reduce((hash, byte) => ((hash ^ BigInt(byte)) * prime) % 2n ** BigInt(bits), basis);
}

/**
 * SMHasher's verification value: hash the keys 00, 00 01 and so on under falling seeds, hash those
 * results, and take the first four bytes. Results are little-endian.
 */
export function verificationValue(hashToBytes) {
  const key = new Uint8Array(256).map((_, at) => at);
  const results = Array.from(key, (length) => [
    ...hashToBytes(key.subarray(0, length), 256 - length),
  ]);
  return new DataView(hashToBytes(Uint8Array.from(results.flat()), 0).buffer).getUint32(0, true);
}
