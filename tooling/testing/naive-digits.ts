/** Base32 or base64 by way of a string of bits, padded to a multiple of `block`. */
export function naiveDigits(bytes: Uint8Array, alphabet: string, block: number): string {
  const width = Math.log2(alphabet.length);
  const bits = Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join('');
  const groups = bits.match(new RegExp(`.{1,${width}}`, 'g')) ?? [];
  const digits = groups
    .map((group) => alphabet[Number.parseInt(group.padEnd(width, '0'), 2)])
    .join('');
  return digits.padEnd(Math.ceil(digits.length / block) * block, '=');
}
