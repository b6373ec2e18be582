/**
 * Splits a field of a signed message, which is `NAME=VALUE` or a header's `Name: value`. Nothing is
 * trimmed, since every byte is signed. Undefined if the text is neither, or if the value has a line
 * break and `multiline` is not set.
 */
export function splitField(
  text: string,
  { multiline = false } = {},
): [name: string, value: string] | undefined {
  for (const pattern of [/^([\w-]+): (.*)$/, /^([^=]+)=(.*)$/]) {
    const match = new RegExp(pattern, multiline ? 's' : '').exec(text);
    if (match) return [match[1], match[2]];
  }
  return undefined;
}
