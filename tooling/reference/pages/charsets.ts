import type { Charset } from '@x/charset';
import * as main from '@x/charset';
import * as cjk from '@x/charset/cjk';
import { charsets, labelsOf, variantLabelsOf } from '@x/charset/registry';
import { codeList, page, table } from '../markdown.ts';

const EXPORTS: [name: string, value: unknown][] = Object.entries({ ...main, ...cjk });

function list(members: readonly Charset[]): string {
  return table(
    ['Name', 'Export', 'Other labels'],
    members.map((charset) => [
      codeList([charset.name]),
      codeList(EXPORTS.flatMap(([name, value]) => (value === charset ? name : []))),
      [...labelsOf(charset).slice(1), ...variantLabelsOf(charset)].join(', '),
    ]),
  );
}

export default function charsetsPage(): string {
  return page(
    'Charsets',
    '[`xb text`](../commands/text.md) and `getCharset` of [`@x/charset`](../../packages/charset/README.md) accept a name or any label. Letter case, spaces and the characters `-_.:` do not matter. [Charset mappings](charset-mappings.md) lists the cases in which other programs give another result.',
    '## Unicode',
    list(charsets.filter(({ kind }) => kind !== 'single-byte')),
    '## Single-byte',
    list(charsets.filter(({ kind }) => kind === 'single-byte')),
    '## Chinese, Japanese and Korean',
    'These are exported by `@x/charset/cjk`.',
    list(cjk.cjkCharsets),
  );
}
