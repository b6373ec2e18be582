import { encodeHex } from '@x/hex';

/** Longer input is named in a snippet instead of being written out. */
const MAX_INLINE = 512;

/** A string literal, with escapes for whatever would not be seen. */
export function quote(text: string): string {
  const body = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (part) => (part === "'" ? "\\'" : part === '\\"' ? '"' : part))
    .replace(/(?! )[\p{C}\p{Z}]/gu, (odd) => `\\u{${odd.codePointAt(0)?.toString(16)}}`);
  return `'${body}'`;
}

export function textCode(text: string): string {
  return text.length > MAX_INLINE ? 'text' : quote(text);
}

/** Adds the declaration of `bytes` to a snippet that uses it. */
export function withBytes(code: string, bytes: Uint8Array | undefined): string {
  const lines = code.split('\n').filter(Boolean);
  const imports = lines.filter((line) => line.startsWith('import '));
  const body = lines.slice(imports.length);
  if (!bytes || bytes.length > MAX_INLINE) {
    body.unshift('// `bytes` is your input, as a Uint8Array.');
  } else {
    const shared = imports.findIndex((line) => line.endsWith("'@x/hex';"));
    if (shared < 0) imports.push("import { decodeHex } from '@x/hex';");
    else imports[shared] = imports[shared].replace('{ ', '{ decodeHex, ');
    body.unshift(`const bytes = decodeHex('${encodeHex(bytes)}');`);
  }
  return `${imports.join('\n')}\n\n${body.join('\n')}`.trim();
}
