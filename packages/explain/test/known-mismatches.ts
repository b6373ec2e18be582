// Mismatches that real programs produce, each made with Node's own functions and none of ours.
import { createHmac, pbkdf2Sync } from 'node:crypto';
import { digest, hex, sign } from './node-digests.ts';

const mac = (name, key, data) => createHmac(name, key).update(data).digest();
const url64 = (data) => Buffer.from(data).toString('base64url');

const VALUE = { to: 'Zoë <z@example.com>', link: 'a/b', paid: true, sum: 12.5, items: [{ n: 2 }] };
const BODY = JSON.stringify(VALUE);
const PRETTY = JSON.stringify(VALUE, null, 2);
const key = 'tiger-lily';
const time = '1712345678';
const RAW = Buffer.from('9f00e1c27a3388fe10d4', 'hex');
const SPACE = '0b9c1f52-77aa-4c0e-8d11-5e2f6a9b3c44';
const HEAD = url64('{"alg":"HS256","typ":"JWT"}');
const TOKEN = `${HEAD}.${url64(BODY)}`;
const ORDER = { shop: '77', order: 'A-19', amount: '4.50', currency: 'NOK' };

function uuid(name, version, ...parts) {
  const bytes = digest(name, Buffer.concat(parts.map((part) => Buffer.from(part))));
  bytes[6] = (bytes[6] & 15) | (version << 4);
  bytes[8] = (bytes[8] & 63) | 128;
  return bytes.toString('hex', 0, 16).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

const NOTE = 'Dear Zoë,\nthe sum is 12.50.\nYours';
const number = (name, data) => BigInt(`0x${hex(name, data)}`);
const HOOK = 'https://example.com/in';
const twilio = (text) => mac('sha1', key, text).toString('base64');

const SCOPE = '20240405/eu-north-1/sqs/aws4_request';
const REQUEST = `GET\n/\n\nhost:example.com\nx-amz-date:20240405T101112Z\n\nhost;x-amz-date\n${hex('sha256', '')}`;
const TO_SIGN = `AWS4-HMAC-SHA256\n20240405T101112Z\n${SCOPE}\n${hex('sha256', REQUEST)}`;
const signingKey = (write) =>
  SCOPE.split('/').reduce((done, part) => write(mac('sha256', done, part)), `AWS4${key}`);

/** What `sha1sum | base64` prints. */
const summed = (text) => btoa(`${hex('sha1', text)}  -\n`);

/** What the report must say, the input, the value, the options, and what goes around the value. */
export const CASES = [
  [
    'Stripe',
    PRETTY,
    sign(key, `${time}.${BODY}`),
    { key },
    `Stripe-Signature: t=${time},v1=${'0'.repeat(64)},v1=#`,
  ],
  [
    'Slack',
    'a=1&b=2',
    sign(key, `v0:${time}:a=1&b=2`),
    { key, fields: { 'X-Slack-Request-Timestamp': time } },
    'v0=#',
  ],
  ['GitHub', `${BODY}\n`, sign(key, BODY), { key }, 'X-Hub-Signature-256: sha256=#'],
  [
    'Shopify',
    PRETTY,
    mac('sha256', key, BODY.replace('/', '\\/').replace('ë', '\\u00eb')).toString('base64'),
    { key },
  ],
  [
    'Standard Webhooks',
    PRETTY,
    mac('sha256', RAW, `m_1.${time}.${BODY}`).toString('base64'),
    {
      key: `whsec_${RAW.toString('base64')}`,
      fields: { 'webhook-timestamp': time, 'webhook-id': 'm_1' },
    },
    'v1,#',
  ],
  [
    'Twilio',
    'https://example.com/in',
    mac('sha1', key, 'https://example.com/inBodyhi youTo+47').toString('base64'),
    { key, fields: { To: '+47', Body: 'hi you' } },
  ],
  [
    'Twilio',
    'To=%2B47&Body=hi+you',
    mac('sha1', key, 'https://example.com/inBodyhi youTo+47').toString('base64'),
    { key, fields: { url: 'https://example.com/in' } },
  ],
  [
    'http and https',
    'http://example.com/in',
    mac('sha1', key, 'https://example.com/inTo1').toString('base64'),
    { key, fields: { To: '1' } },
  ],
  [
    'JSON Web Token',
    '',
    url64(mac('sha256', RAW, TOKEN)),
    { key: RAW.toString('base64') },
    `Bearer ${TOKEN}.#`,
  ],
  ['JSON Web Token', `${TOKEN}.c2ln`, url64(mac('sha256', key, TOKEN)), { key }],
  [
    'name-based UUID',
    'a.example',
    uuid('md5', 3, Buffer.from('6ba7b8119dad11d180b400c04fd430c8', 'hex'), 'a.example'),
  ],
  [
    'name-based UUID',
    'fig',
    uuid('sha1', 5, Buffer.from(SPACE.replaceAll('-', ''), 'hex'), 'fig').toUpperCase(),
    { salt: SPACE },
  ],
  ['name-based UUID', 'fig', uuid('sha1', 5, '6ba7b8109dad11d180b400c04fd430c8', 'fig')],
  ['nameUUIDFromBytes', 'fig', uuid('md5', 3, 'fig')],
  // The examples of RFC 6455 and of [MS-NLMP], and what `printf 123456789 | cksum` prints.
  ['Sec-WebSocket-Accept', 'dGhlIHNhbXBsZSBub25jZQ==', 's3pPLMBiTxaQ9kYGzzhZRbK+xOo='],
  ['NTLM', 'Password', 'a4f49c406510bdcab6824ee7c30fd852'],
  ['POSIX cksum', '123456789', '930766865', {}, '# 9 digits.txt'],
  ['ETag', 'fig', `${hex('md5', digest('md5', 'fig'))}-1`, {}, '"#"'],
  ['indented by 2', BODY, sign(key, PRETTY), { key }],
  ['CRLF', BODY, sign(key, PRETTY.replaceAll('\n', '\r\n')), { key }],
  ["Go's", '{"b":"<","a":1.0}', sign(key, '{"a":1,"b":"\\u003c"}\n'), { key }],
  ['JSON.stringify', '{"sum":10.0,"2":"\\/"}', sign(key, '{"2":"/","sum":10}'), { key }],
  ['System.Text.Json', '{"a":"é+\\""}', sign(key, '{"a":"\\u00E9\\u002B\\u0022"}'), { key }],
  ['stringified once more', PRETTY, sign(key, JSON.stringify(BODY)), { key }],
  ["Python's str", '{"a":true,"b":"x"}', hex('md5', "{'a': True, 'b': 'x'}")],
  ['sorted by name', 'https://example.com/?t=9&hmac=00&shop=a', sign(key, 'shop=a&t=9'), { key }],
  ['&key={salt}', '{"b":"2","a":1}', hex('md5', `a=1&b=2&key=${key}`).toUpperCase(), { salt: key }],
  ['into the bytes', 'a\\n\\xe9', hex('md5', Buffer.of(0x61, 0x0a, 0xe9))],
  ['slash at its end', 'https://example.com/a', hex('sha1', 'https://example.com/a/')],
  ['each digit', '852', hex('md5', Buffer.of(8, 5, 2))],
  ['zeros before it', '42', hex('md5', '000042')],
  ['read as base64', 'data:image/gif;base64,R0lGODlh', hex('md5', 'GIF89a')],
  ['newline', 'fig', hex('md5', 'a.txt\n'), { file: 'a.txt' }],
  ['<TAB>', 'fig', sign(key, '2\tfig\t1'), { key, fields: { a: '1', b: '2' } }],
  ['form-encoded', 'a b*', hex('md5', new URLSearchParams({ a: 'a b*' }).toString().slice(2))],
  ['HTML escapes', 'a&b', hex('sha1', 'a&amp;b')],
  ['CHAR column', 'fig', hex('sha1', Buffer.from('fig'.padEnd(37), 'utf16le'))],
  ['32 bytes', '7', hex('sha256', Buffer.from('7'.padStart(64, '0'), 'hex'))],
  ['"undefined"', 'fig', sign(key, 'undefined'), { key }],
  ['"undefined"', 'fig', sign('undefined', 'fig'), { key }],
  ['"3"', 'fig', hex('md5', '3')],
  ["file's name", 'fig', hex('md5', 'a.txt'), { file: 'docs/a.txt' }],
  ['swapped', 'fig', sign('fig', key), { key }],
  ['atob', 'fig', sign(atob(RAW.toString('base64')), 'fig'), { key: RAW.toString('base64') }],
  ['U+FFFD', 'fig', sign(RAW.toString(), 'fig'), { key: RAW }],
  ['key in upper case', 'fig', sign(key.toUpperCase(), 'fig'), { key }],
  ['bytes of its SHA-256', 'b=2&a=1', sign(digest('sha256', key), 'a=1\nb=2'), { key }],
  ['MD5 in hex', 'fig', hex('md5', `${hex('md5', 'fig')}pepper`), { salt: 'pepper' }],
  [
    'one character for each byte',
    'fig',
    Buffer.from(digest('sha1', 'fig').toString('latin1')).toString('base64'),
  ],
  ['U+FFFD', 'fig', Buffer.from(digest('sha256', 'fig').toString()).toString('hex')],
  [
    '"?"',
    'fig',
    Buffer.from(digest('md5', 'fig').map((byte) => (byte > 127 ? 63 : byte))).toString('hex'),
  ],
  ['lower case', 'fig', digest('sha256', 'fig').toString('base64').toLowerCase()],
  ['count of "="', 'fig', `${digest('sha1', 'fig').toString('base64')}=`],
  ['percent-encoded', 'fig', encodeURIComponent(digest('sha1', 'fig').toString('base64'))],
  ['reverse order', 'fig', [...hex('md5', 'fig')].reverse().join('')],
  [
    '{currency};{salt};{order};{input};{shop};{amount}',
    'fig',
    hex('sha1', `NOK;${key};A-19;fig;77;4.50`),
    { salt: key, fields: ORDER },
  ],
  ['{order}:{shop}', 'fig', sign(key, 'A-19:77'), { key, fields: ORDER }],
  [
    'amount={amount}&currency',
    '',
    hex('md5', `amount=4.50&currency=NOK&order=A-19&shop=77${key}`),
    { key, fields: ORDER },
  ],
  ['spare zeros', '', sign(key, '77|A-19|4.5|NOK'), { key, fields: ORDER }],
  [
    'whole message in lower case',
    'Fig',
    hex('md5', 'fig:x:pepper'),
    { salt: 'PEPPER', fields: { key: 'X' } },
  ],
  [
    '<LF>',
    'GET',
    sign(RAW, `GET\n/a b\n${time}`),
    { key: RAW.toString('hex'), fields: { time, 'the path': '/a b' } },
  ],
  ['no digest', 'ann', btoa(`ann:${key}`), { key }, 'Authorization: Basic #'],
  ['no digest', 'a b/é', 'a%20b%2F%C3%A9'],

  // Schemes of several stages. The passwords are the examples of RFC 4226, RFC 6238 and RFC 2617.
  ['Signature Version 4', TO_SIGN, sign(signingKey(Buffer.from), TO_SIGN), { key }],
  [
    'Signature Version 4',
    `${REQUEST}\n`,
    sign(signingKey(Buffer.from), TO_SIGN),
    { key },
    `AWS4-HMAC-SHA256 Credential=ID/${SCOPE}, SignedHeaders=host;x-amz-date, Signature=#`,
  ],
  [
    'written as hex text',
    TO_SIGN,
    sign(
      signingKey((bytes) => bytes.toString('hex')),
      TO_SIGN,
    ),
    { key },
  ],
  [
    'OAuth 1',
    'b=x+y&a=2&a=1',
    mac(
      'sha1',
      `${key}&pepper`,
      'POST&https%3A%2F%2Fexample.com%2Fin&a%3D1%26a%3D2%26b%3Dx%2520y%26oauth_nonce%3Dn%26q%3D1',
    ).toString('base64'),
    { key, salt: 'pepper', fields: { method: 'POST', url: `${HOOK}?q=1`, oauth_nonce: 'n' } },
  ],
  ['HOTP', '3', '969429', { key: '12345678901234567890' }],
  ['TOTP', '1111111109', '07081804', { key: 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ' }],
  [
    'HTTP Digest',
    'Circle Of Life',
    '6629fae49393a05397450978507c4ef1',
    {},
    'Digest username="Mufasa", realm="testrealm@host.com", nonce="dcd98b7102dd2f0e8b11d0f600bfb0c093", uri="/dir/index.html", qop=auth, nc=00000001, cnonce="0a4f113b", response="#"',
  ],
  [
    '4096 rounds',
    'fig',
    pbkdf2Sync('fig', 'pepper', 4096, 24, 'sha1').toString('hex'),
    { salt: 'pepper' },
  ],
  [
    '1234 rounds',
    'fig',
    pbkdf2Sync('fig', 'NaCl', 1234, 32, 'sha256').toString('base64'),
    {},
    'pbkdf2_sha256$1234$NaCl$#',
  ],
  ['Twilio', 'To=2&To=1&To=2', twilio(`${HOOK}To1To2`), { key, fields: { url: HOOK } }],
  [
    'without the port',
    'To=1',
    twilio(`${HOOK}To1`),
    { key, fields: { url: 'https://example.com:443/in' } },
  ],
  [
    'Twilio',
    PRETTY,
    twilio(`${HOOK}?bodySHA256=${hex('sha256', BODY)}`),
    { key, fields: { url: `${HOOK}?bodySHA256=${hex('sha256', BODY)}` } },
  ],
  ['"whsec_" before it', BODY, sign(`whsec_${key}`, `${time}.${BODY}`), { key }, `t=${time},v1=#`],

  // Graphs that the search builds.
  [
    '{@inner1}{@inner2}',
    'fig',
    hex('md5', hex('md5', 'pepper') + hex('md5', 'fig')),
    { salt: 'pepper' },
  ],
  [
    'under the result {@inner2}',
    'fig',
    sign(mac('sha256', mac('sha256', key, 'a'), 'b'), 'fig'),
    { key, fields: { day: 'a', place: 'b' } },
  ],
  ['{@inner}{salt}', 'fig', hex('sha1', `${hex('sha1', 'pepperfig')}pepper`), { salt: 'pepper' }],
  ['under the result', 'fig', sign(mac('sha256', key, time), 'fig'), { key, fields: { time } }],
  ['under the field nonce', 'fig', sign('n7', `fig${key}`), { key, fields: { nonce: 'n7' } }],
  [
    '{b}{salt}{input}{salt}{a}',
    'fig',
    hex('md5', ['2', 'fig', '1'].join('pepper')),
    { salt: 'pepper', fields: { a: '1', b: '2' } },
  ],
  [
    'field id read as hex',
    'fig',
    hex('sha256', Buffer.concat([RAW, Buffer.from('fig')])),
    { fields: { id: RAW.toString('hex') } },
  ],
  ['{input/items.0.n}{input/link}{key}', BODY, hex('sha512', `2a/b${key}`), { key }],
  ['100 rounds', 'fig', Array.from({ length: 100 }).reduce((text) => hex('md5', text), 'fig')],
  [
    'payment gateway',
    '',
    sign(key, [...'abcdefghijklmnopqrst'].map((name) => `${name}=${name}1`).join('&')),
    {
      key,
      fields: Object.fromEntries([...'tsrqponmlkjihgfedcba'].map((name) => [name, `${name}1`])),
    },
  ],

  // Small edits.
  ['"q7z" before it', 'fig', hex('sha1', 'q7zfig')],
  ['"Y" in place of', 'Dear fig', sign(key, 'Dear Yig'), { key }],
  ['without the 1 byte', NOTE, hex('md5', NOTE.replace('sum', 'sm'))],
  ['"12,5" in place of', NOTE, hex('sha1', NOTE.replace('12.50', '12,5'))],
  ['"\\r" added', NOTE, hex('sha1', NOTE.replace('\n', '\r\n'))],
  ['<U+0430>', 'papaya', hex('sha256', 'pap\u0430ya')],
  ['for each "<U+00A0>"', 'a\xa0b\xa0c', hex('md5', 'a b c')],
  ['"x7" after it', 'fig', hex('md5', 'figx7')],
  ['best fit', 'Łódź', hex('md5', Buffer.from('Lódz', 'latin1'))],

  // Presentations that compose.
  ['letters and digits', 'fig', digest('sha512', 'fig').toString('base64').replace(/\W/g, '')],
  ['modulo 100000000000', 'fig', `${number('sha1', 'fig') % 10n ** 11n}`],
  ['top 60 bits', 'fig', `${number('md5', 'fig') >> 68n}`],
  ['run together', 'fig', new Int8Array(digest('sha1', 'fig')).join('')],
  ['written as base64', 'fig', summed('fig')],
  ['UTF-16LE', 'fig', Buffer.from(hex('md5', 'fig'), 'utf16le').toString('base64')],
  ['MD5', 'fig', hex('md5', 'fig'), {}, '<ETag>&quot;#&quot;</ETag>'],
].map(([says, input, value, options = {}, around = '#']) => ({
  says,
  input,
  value,
  options,
  expected: around.replace('#', () => value),
}));
