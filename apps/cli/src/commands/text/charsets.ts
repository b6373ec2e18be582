import type { Charset } from '@x/charset';
import { charsets, findCharset, labelsOf } from '@x/charset/registry';
import { UsageError } from '../../failure.ts';

async function loadCjk(): Promise<readonly Charset[]> {
  return (await import('@x/charset/cjk')).cjkCharsets;
}

/** The CJK tables are loaded only if no other charset has the label. */
export async function lookUpCharset(label: string): Promise<Charset | undefined> {
  return findCharset(label) ?? findCharset(label, { extra: await loadCjk() });
}

/** The charset that a flag names. */
export async function resolveCharset(label: string): Promise<Charset> {
  const charset = await lookUpCharset(label);
  if (charset) return charset;
  throw new UsageError(
    /\/\/translit/i.test(label)
      ? 'There is no //TRANSLIT: use --replace or -c'
      : `Unknown charset "${label}": xb text -l lists them`,
  );
}

/** A line for each charset: its name, then its other labels. */
export async function listCharsets(): Promise<string> {
  return [...charsets, ...(await loadCjk())]
    .map((charset) => `${labelsOf(charset).join(' ')}\n`)
    .join('');
}
