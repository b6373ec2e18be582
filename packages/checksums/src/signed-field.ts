/**
 * Splits a field of a signed message, which is `NAME=VALUE` or a header's `Name: value`. Nothing is
 * trimmed, since every byte is signed. Undefined if the text is neither.
 */
export function splitField(text: string): [name: string, value: string] | undefined {
  const match = /^([\w-]+): (.*)$/s.exec(text) ?? /^([^=]+)=(.*)$/s.exec(text);
  return match ? [match[1], match[2]] : undefined;
}
