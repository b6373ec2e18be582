// Steps that add or remove percent escapes.
import { decodeText, latin1 } from '@x/charset';
import {
  bytesToText,
  type Row,
  replacing,
  type Step,
  stepGroup,
  textOf,
  textToText,
  undoing,
} from './step.ts';

/** `kept` is what stays besides letters and digits, as the inside of a character class. */
export function percentEncode(
  bytes: Uint8Array,
  kept: string,
  space = '%20',
  upper = true,
): string {
  const digits = (found: string): string => found.charCodeAt(0).toString(16).padStart(2, '0');
  return decodeText(bytes, latin1).replace(new RegExp(`[^A-Za-z0-9${kept}]`, 'g'), (found) =>
    found === ' ' ? space : `%${upper ? digits(found).toUpperCase() : digits(found)}`,
  );
}

/** Gives `undefined` unless the escapes spell UTF-8. A "%" that starts no escape stays. */
export function percentDecode(text: string): string | undefined {
  let isValid = true;
  const decoded = text.replace(/(%[\da-f]{2})+/gi, (run) => {
    const part = textOf(
      Uint8Array.from(run.slice(1).split('%'), (pair) => Number.parseInt(pair, 16)),
    );
    isValid &&= part !== undefined;
    return part ?? '';
  });
  return isValid ? decoded : undefined;
}

/** `by` is who writes it. .NET alone writes its escapes in lower case. */
function percentRow(name: string, cost: number, by: string, kept: string, on?: Row['on']): Row {
  const space = name.startsWith('form') ? '+' : '%20';
  const upper = !by.startsWith('.NET');
  const rest = `"${kept}", '${space}'`;
  return {
    name,
    cost,
    on: { field: 1, fields: 1, ...on },
    phrase: `${space === '+' ? 'form' : 'percent'}-encoded (as by ${by})`,
    ...bytesToText((bytes) => percentEncode(bytes, kept, space, upper)),
    undo: undoing(percentDecode),
    js: `percentEncode(it, ${rest}${upper ? '' : ', false'})`,
    py: `percent_encode(it, ${rest}${upper ? '' : ', False'})`,
  };
}

export function percentSteps(): Step[] {
  const whole = { message: 1 };
  return stepGroup(
    {
      group: 'percent',
      kind: 'percent escapes',
      on: { field: 1, fields: 1 },
      slowness: 30,
      reach: 'whole',
      fix: 'Hash the text at the same stage on both sides, before or after it is URL-encoded, and with the same encoder.',
      pairs: {
        after: ['strip-newline', 'query-unsigned', 'query-sort', 'windows-1252'],
        before: ['lower-case', 'add-lf'],
      },
    },
    [
      percentRow('percent-encode', 4, 'encodeURIComponent', "_.~!*'()-"),
      percentRow('percent-encode-strict', 4, "RFC 3986 and PHP's rawurlencode", '_.~-', whole),
      percentRow('percent-encode-path', 5, "Python's quote", '_.~/-'),
      percentRow('percent-encode-uri', 5, 'encodeURI', "_.~!*'();/?:@&=+$,#-"),
      percentRow('form-encode', 4, "URLSearchParams and Java's URLEncoder", '_.*-', whole),
      percentRow('form-encode-php', 5, "PHP's urlencode", '_.-', whole),
      percentRow('form-encode-python', 5, "Python's quote_plus and Go's QueryEscape", '_.~-'),
      percentRow('form-encode-dotnet', 5, ".NET's HttpUtility.UrlEncode", '_.!*()-', whole),
      {
        name: 'percent-decode',
        cost: 4,
        phrase: 'with its percent escapes decoded',
        ...textToText(percentDecode),
        js: 'percentDecode(it)',
        py: 'urllib.parse.unquote(it)',
      },
      {
        name: 'form-decode',
        cost: 4,
        phrase: 'form-decoded, so that each "+" is a space',
        ...textToText((text) => percentDecode(text.replace(/\+/g, ' '))),
        js: "percentDecode(it.replaceAll('+', ' '))",
        py: 'urllib.parse.unquote_plus(it)',
      },
      {
        name: 'space-to-plus',
        cost: 6,
        phrase: 'with "+" for each space',
        ...replacing(/ |%20/g, '+'),
      },
      {
        name: 'plus-to-percent',
        cost: 6,
        phrase: 'with "%20" for each space or "+"',
        ...replacing(/[ +]/g, '%20'),
      },
      {
        name: 'percent-upper',
        cost: 6,
        phrase: 'with upper-case digits in its percent escapes',
        ...textToText((text) => text.replace(/%[\da-f]{2}/gi, (found) => found.toUpperCase())),
        js: 'it.replace(/%[\\da-f]{2}/gi, (found) => found.toUpperCase())',
        py: "re.sub('%[0-9a-fA-F]{2}', lambda found: found[0].upper(), it)",
      },
      {
        name: 'percent-lower',
        cost: 6,
        phrase: 'with lower-case digits in its percent escapes (as in .NET)',
        ...textToText((text) => text.replace(/%[\da-f]{2}/gi, (found) => found.toLowerCase())),
        js: 'it.replace(/%[\\da-f]{2}/gi, (found) => found.toLowerCase())',
        py: "re.sub('%[0-9a-fA-F]{2}', lambda found: found[0].lower(), it)",
      },
    ],
  );
}
