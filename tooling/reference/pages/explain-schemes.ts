import {
  listSchemes,
  type Receiver,
  type Scheme,
  SORTED_FIELDS,
} from '../../../packages/explain/src/explain/search/schemes.ts';
import { codeList, page, table } from '../markdown.ts';

const BODY = 'The secret, the raw body and the whole signature header';

/** What a user has to give, by a word of each scheme's name. */
const NEEDS: Record<string, string> = {
  Stripe: `${BODY}, which holds the timestamp`,
  Slack: `${BODY}. Add the timestamp as a field`,
  'Standard Webhooks': `${BODY}. Add the id and the timestamp as fields`,
  GitHub: `${BODY}, with its \`sha256=\` or \`sha1=\``,
  Shopify: BODY,
  Twilio:
    'The secret, the form or the JSON as the input, and the URL as a field. Or give the URL as the input, and the parameters as fields',
  'JSON Web Token': 'The secret, and the whole token. It must use HS256, HS384 or HS512',
  AWS: 'The secret key and the string to sign. Or give the canonical request, with the `Authorization` header or the fields `region` and `service`',
  OAuth:
    'The consumer secret as the key, the token secret as the salt, and the base string. In place of the base string, you can give the parameters and the fields `method` and `url`',
  TOTP: 'The secret and the Unix time',
  HOTP: 'The secret and the counter',
  PBKDF2:
    'The password as the input, and the salt. Give the count as the field `rounds`, or sixteen usual counts up to 100,000 are tried',
  Solidity: 'The values, in order. `0x…` is read as bytes, and digits as a `uint256`',
  'HTTP Digest': 'The password, and the `Authorization` header',
  'name-based UUID': 'The name as the input. Give a namespace of your own as the salt',
  nameUUIDFromBytes: 'The name as the input',
  WebSocket: 'The `Sec-WebSocket-Key` as the input',
  NTLM: 'The password as the input',
  cksum: 'The file',
  S3: 'The file',
  gateway: 'The secret, and the parameters as JSON, as a form or as fields',
};

function needsOf({ name }: Scheme): string {
  const word = Object.keys(NEEDS).find((each) => name.includes(each));
  if (word === undefined) throw new Error(`Add a row to NEEDS for ${name}`);
  return NEEDS[word];
}

const titleOf = ({ name }: Scheme): string =>
  name.replace(/^(an?|the) /, '').replace(/^./, (letter) => letter.toUpperCase());

function section(scheme: Scheme): string[] {
  const recipes = scheme.lines.map((line) => line.replace(/\n\s+/g, '\n  '));
  return [
    `### ${titleOf(scheme)}`,
    scheme.rule,
    `What to give: ${needsOf(scheme).replace(/^T/, 't')}.`,
    ...(recipes.length > 0 ? [['```text', ...recipes, '```'].join('\n')] : []),
  ];
}

function receiverRow(scheme: Scheme, receiver: Receiver): string[] {
  const { algorithm, header, time, id, separator, signsUrl } = receiver;
  const others = [id, time].filter((names) => Array.isArray(names));
  const notes = [
    time && 'It checks the timestamp.',
    separator && 'Any one of several signatures may match.',
    (scheme.receivers ?? []).length > 1 && `It is written for a match with \`${algorithm}\`.`,
    signsUrl && 'It is `verify(body, headers, url, secret)`, for a form or for JSON.',
  ];
  return [
    titleOf(scheme),
    [header, ...others].map((names) => codeList(names).replace(', ', ' or ')).join('; '),
    notes.filter(Boolean).join(' '),
  ];
}

export default function write(): string {
  const schemes = [...listSchemes(), SORTED_FIELDS];
  const webhooks = schemes.filter(({ receivers }) => receivers);
  return page(
    'Schemes of explain',
    `A scheme is a well-known way to sign or hash, which [\`explain\`](../explain.md) recognises by name. The search tries each
scheme as it is specified, with the usual mistakes added, and with each of its steps left out. It takes the signed
values from the fields, from a pasted header or from the input.`,
    `Each scheme below has its [recipes](explain-recipes.md), one to a line, with long ones continued on indented lines. They
are templates: \`<a|b>\` stands for either word, and \`<time>\` for whatever supplies that value, such as the field \`{t}\`.
The recipe in a report has them filled in.`,
    '## Webhooks',
    ...webhooks.flatMap(section),
    '## Receiver code',
    '[`formatReceiverCode`](../explain.md#verify-a-webhook) writes a `verify` function for these schemes, and returns `undefined`\nfor any other.',
    table(
      ['Scheme', 'Headers that `verify` reads', 'Notes'],
      webhooks.flatMap((scheme) =>
        (scheme.receivers ?? []).map((each) => receiverRow(scheme, each)),
      ),
    ),
    '## Common forms',
    `Many programs make values of the following forms. A match has \`isCommonForm: true\` unless the value, the input, the key
or a field points to the vendor by matching the pattern. \`formatReceiverCode\` returns \`undefined\` for such a match.`,
    table(
      ['Scheme', 'Pattern that points to the vendor'],
      schemes
        .filter(({ isCommon }) => isCommon)
        .map((scheme) => [titleOf(scheme), scheme.mark ? `\`${scheme.mark}\`` : 'None']),
    ),
    '## Other schemes',
    ...schemes.filter(({ receivers }) => !receivers).flatMap(section),
  );
}
