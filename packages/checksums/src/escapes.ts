// GNU's rule for a name with a backslash or a line end: it is escaped, and its line starts with `\`.

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' };
const UNESCAPES: Record<string, string> = { '\\\\': '\\', '\\n': '\n', '\\r': '\r' };

export function withEscapedName(name: string, line: (name: string) => string): string {
  if (!/[\\\n\r]/.test(name)) return line(name);
  return `\\${line(name.replace(/[\\\n\r]/g, (character) => ESCAPES[character]))}`;
}

/** The name from a line that starts with `\`, or nothing if it has an unknown escape. */
export function unescapeName(name: string): string | undefined {
  if (name.replace(/\\[\\nr]/g, '').includes('\\')) return undefined;
  return name.replace(/\\./g, (escaped) => UNESCAPES[escaped]);
}
