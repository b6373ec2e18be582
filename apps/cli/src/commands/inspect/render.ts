import { formatHex } from '@x/hex';
import type { Character, Inspection, Reading } from '@x/inspect';
import { formatColumns } from '../../io/columns.ts';
import { visible } from '../../io/terminal.ts';

const SHOWN_BYTES = 20;
const SHOWN_CHARACTERS = 72;
const SHOWN_DIGESTS = 6;

export function describeRepair(charsets: string[]): string {
  return `UTF-8 that was read as ${charsets.join(', and then again as ')}`;
}

function excerpt(text: string): string {
  const characters = Array.from(text.slice(0, SHOWN_CHARACTERS * 2 + 1));
  const rest = characters.length > SHOWN_CHARACTERS ? ' ...' : '';
  return visible(characters.slice(0, SHOWN_CHARACTERS).join('')) + rest;
}

function renderReading(reading: Reading, index: number): string {
  const { bytes, fileType, charset, invalidUtf8At, preview, digests, repair } = reading;
  const more = digests.length > SHOWN_DIGESTS ? ` and ${digests.length - SHOWN_DIGESTS} more` : '';
  const facts = {
    bytes: formatHex(bytes.subarray(0, SHOWN_BYTES)) + (bytes.length > SHOWN_BYTES ? ' ...' : ''),
    type: fileType && `${fileType.extension} (${fileType.mime})`,
    charset:
      invalidUtf8At === undefined
        ? charset
        : `${charset} (invalid as UTF-8 at offset ${invalidUtf8At})`,
    text: preview && excerpt(preview),
    digests: digests.slice(0, SHOWN_DIGESTS).join(', ') + more,
    garbled: repair && describeRepair(repair.charsets),
    repaired: repair && excerpt(repair.text),
  };
  const rows = Object.entries(facts).flatMap(([name, value]) =>
    value ? [`   ${name.padEnd(9)}${value}\n`] : [],
  );
  return `${index + 1}. ${reading.description}\n${rows.join('')}`;
}

function renderCharacters(title: string, characters: Character[], file: Uint8Array): string {
  const rows = characters.map(({ start, end, codePoint, text, kind, note }) => [
    `   ${start}`,
    formatHex(file.subarray(start, end)),
    codePoint === undefined ? '' : `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`,
    kind === 'visible' ? visible(text) : `(${note})`,
  ]);
  return `${title}\n${formatColumns([['   offset', 'bytes', 'code', 'character'], ...rows])}`;
}

export function renderInspection({ readings, hint, text }: Inspection, file: Uint8Array): string {
  const sections = readings.filter(({ isLikely }) => isLikely).map(renderReading);
  if (hint) sections.unshift(`${visible(hint)}\n`);
  const others = readings.filter(({ isLikely }) => !isLikely);
  if (others.length > 0) {
    sections.push(`Less likely\n${others.map((each) => `   ${each.description}\n`).join('')}`);
  }
  if (!text) return sections.join('\n');

  // The characters of a notation are of no interest, unless one of them is out of place.
  const listed = readings[0].notations.length === 0 ? text.characters : [];
  if (listed.length > 0) {
    const share = listed.length < text.count ? `First ${listed.length} of ${text.count} c` : 'C';
    sections.push(renderCharacters(`${share}haracters, in ${text.charset}`, listed, file));
  }
  const shown = listed.filter(({ isNotable }) => isNotable).length;
  if (text.notableCount > shown) {
    const share = text.notable.length < text.notableCount ? `, first ${text.notable.length}` : '';
    const title = `Invisible, unusual or invalid: ${text.notableCount}${share}`;
    sections.push(renderCharacters(title, text.notable, file));
  }
  return sections.join('\n');
}
