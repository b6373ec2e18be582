// The box of signed fields: lines of NAME=VALUE, or of a header's "Name: value".
import { splitField } from '@x/checksums';
import { faultError } from './protocol.ts';

const SIGNATURE = /^(sign|sig|.*signature(-\d+)?|.*hmac(-sha\d+)?)$/i;

export function readParts(text: string): Record<string, string> {
  const fields = new Map<string, string>();
  for (const [at, line] of text.split(/\r?\n/).entries()) {
    if (line.trim() === '') continue;
    const [name, value = ''] = splitField(line) ?? [];
    if (name === undefined)
      throw faultError({
        problem: `Line ${at + 1} of the fields has no name`,
        advice: 'write it as name=value',
      });
    if (fields.has(name))
      throw faultError({ problem: `Line ${at + 1} of the fields repeats the name "${name}"` });
    fields.set(name, value);
  }
  return Object.fromEntries(fields);
}

/** The field that holds the signature of the others. Of several, it is the longest. */
export function findSignature(text: string): { name: string; value: string } | undefined {
  return text
    .split(/\r?\n/)
    .map((line) => splitField(line) ?? [])
    .map(([name = '', value = '']) => ({ name: name.trim(), value: value.trim() }))
    .filter(({ name, value }) => SIGNATURE.test(name) && value !== '')
    .sort((a, b) => b.value.length - a.value.length)[0];
}
