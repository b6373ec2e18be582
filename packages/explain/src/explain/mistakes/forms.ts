// Steps that parse a form and write it again, with every parameter kept in its place.
import { encodeUtf8 } from '@x/utf8';
import { percentDecode, percentEncode } from './percent.ts';
import { type Row, type Step, stepGroup, textToText } from './step.ts';

export const RAW_FORM_FIX =
  'Hash the raw body, exactly as it was sent. Do not parse the form and write it again.';

const FORM = /^[^\s=&?{"]+=[^\n]*$/;

function writeForm(text: string, encode: (bytes: Uint8Array) => string): string | undefined {
  // No escape spans an "&" or an "=", so if the whole can be decoded, each part can.
  if (!FORM.test(text) || percentDecode(text) === undefined) return undefined;
  const write = (part: string): string =>
    encode(encodeUtf8(percentDecode(part.replace(/\+/g, ' ')) as string));
  const pairs = text.split('&').filter(Boolean);
  return pairs
    .map((pair) => {
      const [name, ...value] = pair.split('=');
      return `${write(name)}=${write(value.join('='))}`;
    })
    .join('&');
}

/** `by` is who writes it. */
function row(
  suffix: string,
  cost: number,
  by: string,
  kept: string,
  { space = '+', upper = true } = {},
): Row {
  const rest = `"${kept}", '${space}'`;
  return {
    name: `form-rewrite${suffix}`,
    cost,
    phrase: `parsed as a form and written again (as by ${by})`,
    ...textToText((text) => writeForm(text, (bytes) => percentEncode(bytes, kept, space, upper))),
    js: `writeForm(it, ${rest}${upper ? '' : ', false'})`,
    py: `write_form(it, ${rest}${upper ? '' : ', False'})`,
  };
}

export function formSteps(): Step[] {
  return stepGroup(
    {
      group: 'form-rewrite',
      kind: 'a form that was parsed and written again',
      reach: 'whole',
      slowness: 60,
      pairs: { after: ['strip-newline', 'strip-url', 'query-unsigned', 'query-sort'] },
      fix: RAW_FORM_FIX,
    },
    [
      row('', 4, "URLSearchParams and Java's URLEncoder", '_.*-'),
      row('-python', 5, "Python's urlencode", '_.~-'),
      row('-php', 5, "PHP's http_build_query", '_.-'),
      row('-strict', 5, 'RFC 3986 and the qs package', '_.~-', { space: '%20' }),
      row('-node', 5, "Node's querystring", "_.~!*'()-", { space: '%20' }),
      row('-dotnet', 5, ".NET's HttpUtility", '_.!*()-', { upper: false }),
    ],
  );
}
