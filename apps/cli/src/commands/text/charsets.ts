import type { Charset } from '@x/charset';
import { charsets, findCharset, labelsOf, variantLabelsOf } from '@x/charset/registry';
import { UsageError } from '../../failure.ts';

async function loadCjk(): Promise<readonly Charset[]> {
  return (await import('@x/charset/cjk')).cjkCharsets;
}

/** The CJK tables are loaded only if no other charset has the label. */
export async function lookUpCharset(label: string): Promise<Charset | undefined> {
  return findCharset(label) ?? findCharset(label, { extra: await loadCjk() });
}

/** The charset that a flag names. */
async function resolveCharset(label: string): Promise<Charset> {
  const charset = await lookUpCharset(label);
  if (charset) return charset;
  throw new UsageError(`Unknown charset "${label}": xb text -l lists them`);
}

/** What iconv's `NAME//TRANSLIT//IGNORE` asks for. The suffixes may also be joined by a comma. */
export async function resolveWithSuffixes(
  word: string,
): Promise<{ charset: Charset; ignores: boolean }> {
  const [label, ...rest] = word.split('//');
  const suffixes = rest.join('/').toUpperCase().split(/[/,]/).filter(Boolean);
  const unknown = suffixes.find((suffix) => suffix !== 'TRANSLIT' && suffix !== 'IGNORE');
  if (unknown) throw new UsageError(`Unknown suffix //${unknown}: use //TRANSLIT or //IGNORE`);
  // To iconv an empty name is the charset of the locale. xb's is always UTF-8.
  const named = await resolveCharset(label.replace(/\/$/, '') || 'utf-8');
  const charset = suffixes.includes('TRANSLIT')
    ? (await import('@x/charset/translit')).transliterating(named)
    : named;
  return { charset, ignores: suffixes.includes('IGNORE') };
}

/** A line for each charset: its name, then its other labels. */
export async function listCharsets(): Promise<string> {
  return [...charsets, ...(await loadCjk())]
    .map((charset) => `${[...labelsOf(charset), ...variantLabelsOf(charset)].join(' ')}\n`)
    .join('');
}
