import { decodeText, encodeText } from '@x/charset';
import { cjkCharsets } from '@x/charset/cjk';
import { getCharset } from '@x/charset/registry';
import { listMisreadings } from '../../../packages/inspect/src/repair/misreadings.ts';
import { listMixUps } from '../../../packages/inspect/src/repair/mix-ups.ts';
import { codeList, page, table } from '../markdown.ts';

const EXAMPLES: [text: string, writtenAs: string, readAs: string][] = [
  ['café', 'utf-8', 'windows-1252'],
  ['Мир', 'utf-8', 'windows-1251'],
  ['你好', 'utf-8', 'gbk'],
  ['Hello!', 'utf-8', 'utf-16le'],
  ['Hello', 'utf-16be', 'utf-16le'],
  ['Привет', 'windows-1251', 'windows-1252'],
  ['Привет', 'koi8-r', 'windows-1251'],
  ['中文', 'gbk', 'windows-1252'],
  ['テスト', 'shift_jis', 'windows-1252'],
  ['Καλημέρα', 'windows-1253', 'windows-1252'],
  ['HELLO WORLD', 'cp037', 'iso-8859-1'],
  ['Größe', 'windows-1252', 'cp850'],
];

function garble(text: string, writtenAs: string, readAs: string): string {
  const options = { extra: cjkCharsets };
  return decodeText(encodeText(text, getCharset(writtenAs, options)), getCharset(readAs, options));
}

function pairs(): string[][] {
  const misreadings = new Map<string, Set<string>>();
  for (const { writtenAs, readAs } of listMixUps(cjkCharsets)) {
    const names = misreadings.get(writtenAs.name) ?? new Set();
    misreadings.set(writtenAs.name, names.add(readAs.name));
  }
  return Array.from(misreadings, ([writtenAs, readAs]) => [writtenAs, [...readAs].join(', ')]);
}

export default function repairMixUps(): string {
  const singleByte = listMisreadings().map(({ name }) => name);
  return page(
    'Charset mix-ups that can be repaired',
    '## What they look like',
    table(
      ['Text', 'Written as', 'Read as', 'Result'],
      EXAMPLES.map((example) => [...example, codeList([garble(...example)])]),
    ),
    '## Every pair',
    '[`repairText`](../repair.md) tries these pairs on whole lines. A pair with a Chinese, Japanese or Korean charset needs `extra: cjkCharsets`.',
    table(['Written as', 'Read as'], pairs()),
    `It also repairs UTF-8 word by word, even if it was misread several times, in these charsets: ${singleByte.join(', ')}.`,
  );
}
