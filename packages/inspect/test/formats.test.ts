import { createHash, createHmac, generateKeyPairSync } from 'node:crypto';
import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { cjkCharsets } from '@x/charset/cjk';
import { inspect } from '@x/inspect';
import { fromHex, SLOW, seededBytes } from '@x/testing';
import { describe, expect, test, vi } from 'vitest';
import { base64, best, factsOf, peel } from './readings.ts';

const url64 = (data) => Buffer.from(data).toString('base64url');

function jwt(claims, header = { alg: 'HS256' }) {
  const signed = [header, claims].map((part) => url64(JSON.stringify(part))).join('.');
  return `${signed}.${createHmac('sha256', 'pear').update(signed).digest('base64url')}`;
}

describe('a JWT', () => {
  const claims = { sub: 'Zoë', iat: 1e9, nbf: 1234567890, exp: 32503680000 };
  const token = jwt(claims);

  test('shows its header, claims and times, and is not checked', async () => {
    const { format } = await best(token);
    expect(format.parts.map(({ name, readings }) => [name, readings[0].preview])).toEqual([
      ['header', '{"alg":"HS256"}'],
      ['claims', JSON.stringify(claims)],
    ]);
    expect(factsOf(format)).toEqual({
      algorithm: 'HS256',
      signature: '32 bytes',
      issued: '2001-09-09 01:46:40 UTC',
      'not before': '2009-02-13 23:31:30 UTC',
      expires: '3000-01-01 00:00:00 UTC',
    });
    expect(format.note).toContain('signature was not checked');
  });

  test.each([
    `Bearer ${token}`,
    `Authorization: Bearer ${token}\r\n`,
    token.replace(/.{40}/g, '$&\n'),
    token.slice(0, token.lastIndexOf('.')),
    token.slice(0, token.lastIndexOf('.') + 1),
    `https://example.com/back#id_token=${token}&state=1`,
    Buffer.from(`\ufeff${token}\r\n`, 'utf16le'),
  ])('is found as people paste it: %#', async (input) => {
    expect((await peel(input))[1]).toBe(JSON.stringify(claims));
  });

  test.each([
    [1e9, '2001-09-09 01:46:40 UTC, which has passed'],
    [1e12, '2001-09-09 01:46:40 UTC, if exp is in milliseconds; it should be in seconds'],
    [253402300799, '9999-12-31 23:59:59 UTC'],
    [1e300, undefined],
    ['soon', undefined],
  ])('with exp %s', async (exp, shown) => {
    expect(factsOf((await best(jwt({ exp }))).format).expires).toBe(shown);
  });

  test('that is encrypted shows only its header', async () => {
    const { format } = await best(`${url64('{"alg":"dir","enc":"A128GCM"}')}..AAAA.AAAA.AAAA`);
    expect([format.name, format.parts.length]).toEqual(['jwe', 1]);
  });
});

test.each([
  // RFC 2047, section 8.
  ['(=?ISO-8859-1?Q?a?= b)', '(a b)'],
  ['(=?ISO-8859-1?Q?a?=\r\n    =?ISO-8859-1?Q?b?=)', '(ab)'],
  ['(=?ISO-8859-1?Q?a?= =?ISO-8859-2?Q?_b?=)', '(a b)'],
  ['Subject: =?utf-8?q?cr=c3=a8me_br=c3=bbl=c3=a9e?=', 'Subject: crème brûlée'],
  ['=?UTF-8?B?4oI=?= =?UTF-8?B?rA==?=', '€'],
  ['=?iso-8859-1*en?Q?it=92s?=', 'it’s'],
  ['=?koi8-r?B?88zJ18E=?= <a@example.com>', 'Слива <a@example.com>'],
  ['=?gb2312?B?1tDOxA==?=', '中文'],
  ['=?ISO-2022-JP?B?GyRCRnwbKEI=?= =?ISO-2022-JP?B?GyRCS1wbKEI=?=', '日本'],
])('the mail header %j', async (input, text) => {
  expect(await peel(input, { extra: cjkCharsets })).toEqual(['mail-header', text]);
});

test('a mail header says what it could not read', async () => {
  expect((await best('=?gb2312?B?1tDOxA==?=')).format.fault.reason).toBe('unknown-charset');
  expect((await best('=?x-foo?B?aGk=?=')).format.parts).toEqual([]);
  expect((await best('=?utf-8?Q?caf=E9?=')).format.fault.reason).toBe('damaged');
});

test('extra charsets are loaded once, and only if needed', async () => {
  const extra = vi.fn(async () => cjkCharsets);
  await inspect('two pears', { extra });
  expect(extra).not.toHaveBeenCalled();
  expect((await peel('=?gbk?B?1tA=?= =?big5?B?pOU=?=', { extra }))[1]).toBe('中文');
  expect(extra).toHaveBeenCalledOnce();
});

const LINE = 'Twelve crates of pears left the orchard before noon, and nine came back to';
const XML = '<samlp:AuthnRequest ID="_7" Version="2.0">pears &amp; plums</samlp:AuthnRequest>';
const SAML = base64(deflateRawSync(XML));

test.each([
  ['d=C3=A9j=C3=\r\n=A0 vu', 'quoted-printable', 'déjà vu'],
  ['caf=C3=A9 \t\r\nau=20 \nlait = \n!', 'quoted-printable', 'café\r\nau \nlait !'],
  ['d=C3=A9j=C3=\r=A0 vu \rici', 'quoted-printable', 'déjà vu\rici'],
  ['un caf=E9 cr=E8me', 'quoted-printable', 'un café crème'],
  ['=D0=B4=D0=B0', 'quoted-printable', 'да'],
  ['<a href=3D"x">', 'quoted-printable', '<a href="x">'],
  [`${LINE}=\nday`, 'quoted-printable', `${LINE}day`],
  [
    'charset=koi8-r; quoted-printable\n\n=C4=C1',
    'quoted-printable',
    'charset=koi8-r; quoted-printable\n\nда',
  ],
  ['caf%C3%A9%20noir', 'percent', 'café noir'],
  ['caf%25C3%25A9', 'percent percent', 'café'],
  ['caf%E9', 'percent', 'café'],
  ['https://example.com/?q=caf%C3%A9&n=2', 'percent', 'https://example.com/?q=café&n=2'],
  [encodeURIComponent(SAML), 'percent base64 deflate', XML],
  [
    `https://example.com/sso?SAMLRequest=${encodeURIComponent(SAML)}&RelayState=home`,
    'query base64 deflate',
    XML,
  ],
  [`SAMLRequest=${SAML}`, 'query base64 deflate', XML],
  ['caf&eacute; &#8364;5 &#x1F350;', 'html-entities', 'café €5 🍐'],
  ['&amp;lt;3', 'html-entities html-entities', '<3'],
  ['%u0434%u0430%20%E9', 'percent-u', 'да é'],
  ['Order_x0020_date', 'xml-name', 'Order date'],
  ['$0441$043B_$0438$0432', 'code-points', 'сл_ив'],
  ['U+0434 U+0430 U+1F350', 'code-points', 'да🍐'],
  ['caf<U+00E9>', 'code-points', 'café'],
  ['\\U0001F350 \\u00e9', 'code-points', '🍐 é'],
  ['100% caf%C3%A9', 'loose-percent', '100% café'],
  ['ripe=20pears', 'quoted-printable', 'ripe pears'],
  ['%C4%E3%BA%C3%CA%C0%BD%E7', 'percent', '你好世界'],
  // From Python's binascii.b2a_uu.
  ['begin 644 a.txt\n%<&5A<G, \n`\nend\n', 'uuencode', 'pears'],
  ['www.xn--bcher-kva.example', 'punycode', 'www.bücher.example'],
  // RFC 2152 and RFC 3501, section 5.1.3.
  ['Item 3 is +AKM-1.', 'utf-7', 'Item 3 is £1.'],
  ['~peter/mail/&U,BTFw-/&ZeVnLIqe-', 'utf-7', '~peter/mail/台北/日本語'],
  [
    `.${url64(deflateSync('{"cart":[1,2]}'))}.ZVPx8w.${'A'.repeat(27)}`,
    'signed-cookie zlib',
    '{"cart":[1,2]}',
  ],
  [`${base64('{"user_id":12}')}--${'0a'.repeat(20)}`, 'signed-cookie', '{"user_id":12}'],
  [
    base64('twelve ripe pears>>> plums').replaceAll('+', ' '),
    'damaged-base64',
    'twelve ripe pears>>> plums',
  ],
  [`${base64(LINE).slice(0, 21)}...`, 'damaged-base64', LINE.slice(0, 15)],
  [base64(Buffer.from('Get-Date ', 'utf16le')), 'base64', 'Get-Date '],
  [base64('яблоки'), 'base64', 'яблоки'],
])('%j is opened', async (input, layers, text) => {
  expect(await peel(input, { extra: cjkCharsets })).toEqual([layers, text]);
});

test('a protobuf message shows its fields', async () => {
  // 150 as field 1 and "testing" as field 2 are the examples of the encoding guide.
  const { format } = await best(base64(fromHex('089601 1207 74657374696e67 1a03 089601')));
  expect(factsOf(format)).toEqual({ 'field 1': '150', 'field 2': '"testing"', 'field 3.1': '150' });
});

test('the start of a file has its type', async () => {
  const tiff = fromHex('49492a00 08000000 0900 0001 0300 01000000 1000');
  expect((await best(base64(tiff))).fileType?.extension).toBe('tif');
});

test('a garbled text has its repair, or its likely readings, and its losses', async () => {
  const garble = (text) => Buffer.from(text).toString('latin1');
  expect((await best(base64(garble('crème brûlée')))).repair.text).toBe('crème brûlée');
  expect((await best('Ìèð')).otherRepairs.map(({ text }) => text)).toContain('Мир');
  expect((await best('un caf\ufffd noir')).lost).toBe(1);
});

test('the fields of a form have their spaces back', async () => {
  const { parts } = (await best('name=Zo%C3%AB+B&note=50%25+off')).format;
  expect(parts.map(({ name, readings }) => [name, readings[0].preview])).toEqual([
    ['name', 'Zoë B'],
    ['note', '50% off'],
  ]);
});

test.each([
  [`{"id":7,"data":"${base64(gzipSync(LINE)).replaceAll('/', '\\/')}"}`, 'data', 'gzip'],
  [`Authorization: Basic ${base64('zoe:ripe pears')}`, 'Authorization', undefined],
  [`12:00 accepted token=${jwt({ a: 1 })} in 3 ms`, 'token', 'jwt'],
])('a value within %j is found', async (input, name, format) => {
  const [part, ...others] = (await best(input)).format.parts;
  expect([part.name, part.readings[0].format?.name, others]).toEqual([name, format, []]);
});

describe('a UUID', () => {
  const time = '2022-02-22 19:22:22 UTC';
  // RFC 9562, appendix A.
  test.each([
    ['C232AB00-9414-11EC-B3C8-9F6BDECED846', 1, time],
    ['5df41881-3aed-3515-88a7-2f4a814cf09e', 3, undefined],
    ['{919108f7-52d1-4320-9bac-f847db4148a8}', 4, undefined],
    ['urn:uuid:2ed6657d-e927-568b-95e1-2665a8aea6a2', 5, undefined],
    ['1EC9414C-232A-6B00-B3C8-9F6BDECED846', 6, time],
    ['017F22E2-79B0-7CC3-98C4-DC0C0C07398F', 7, time],
  ])('%s has version %i', async (input, version, shown) => {
    const { description, format, digests } = await best(input);
    expect(description).toContain(`a UUID of version ${version}`);
    expect([factsOf(format).time, digests]).toEqual([shown, []]);
  });

  test('may be nil, or of no version', async () => {
    expect((await best('00000000-0000-0000-0000-000000000000')).description).toContain('nil UUID');
    expect((await best('00020906-0000-0000-c000-000000000046')).description).toContain(
      'no standard',
    );
  });
});

const filler = (length) => base64(seededBytes(99)).replaceAll('+', '.').slice(0, length);

test.each([
  [`$2y$12$${filler(53)}`, 'bcrypt', { cost: '12' }],
  [
    `$argon2id$v=19$m=65536,t=3,p=4$c2FsdHNhbHQ$${filler(43)}`,
    'Argon2',
    { settings: 'm=65536,t=3,p=4' },
  ],
  [`$1$pear$${filler(22)}`, 'MD5-crypt', { salt: 'pear' }],
  [`zoe:$apr1$pear$${filler(22)}`, 'apr1', { salt: 'pear' }],
  [`zoe:$6$rounds=9000$pear$${filler(86)}:19000:0:99999:7:::`, 'SHA-512-crypt', { rounds: '9000' }],
  [`$y$j9T$${filler(22)}$${filler(43)}`, 'yescrypt', {}],
  [`$P$B${filler(30)}`, 'phpass', {}],
  [`pbkdf2_sha256$600000$pear$${base64(seededBytes(32))}`, 'Django', { rounds: '600000' }],
  [`pbkdf2:sha256:1000$pear$${'0a'.repeat(32)}`, 'Werkzeug', { digest: 'sha256' }],
  [`{SSHA}${base64(seededBytes(24))}`, 'LDAP', { scheme: 'SSHA' }],
  [`*${'0A'.repeat(20)}`, 'MySQL', {}],
  [`md5${'0a'.repeat(16)}`, 'PostgreSQL', {}],
  [`0x0200${'a7'.repeat(68)}`, 'SQL Server', {}],
  [
    base64([...fromHex('01 00000001 00002710 00000010'), ...seededBytes(48)]),
    'Identity',
    { rounds: '10000' },
  ],
])('%s is a password hash', async (input, scheme, facts) => {
  const { format, digests } = await best(input);
  expect([format.name, digests]).toEqual(['password-hash', []]);
  expect(format.description).toContain(scheme);
  expect(factsOf(format)).toMatchObject(facts);
});

test.each([
  [fromHex('aced0005 74 0005 7065617273'), 'java-serialization'],
  [fromHex('8004 9509000000000000008c057065617273942e'), 'pickle'],
  [[...Buffer.from('Salted__'), ...seededBytes(24)], 'openssl-enc'],
  [fromHex('81 a4 6e616d65 a5 7065617273'), 'messagepack'],
  [fromHex('a1 64 6e616d65 65 7065617273'), 'cbor'],
  ['a:1:{s:4:"pear";i:12;}', 'php-serialize'],
  [generateKeyPairSync('ed25519').publicKey.export({ type: 'spki', format: 'der' }), 'der'],
])('base64 of a known structure is named: %#', async (data, name) => {
  expect((await peel(base64(data)))[0]).toBe(`base64 ${name}`);
});

test.each([
  ['1000000000', 'Unix time in seconds: 2001-09-09 01:46:40 UTC'],
  ['1000000000123', 'milliseconds: 2001-09-09 01:46:40.123 UTC'],
  ['126444736000000000', 'FILETIME: 2001-09-09 01:46:40 UTC'],
  ['3b9aca00aabbccddee000001', 'ObjectId, made at 2001-09-09 01:46:40 UTC'],
  ['919108f752d143209bacf847db4148a8', 'version 4: 919108f7-52d1-4320-9bac-f847db4148a8'],
  [Buffer.from('сливы', 'utf16le').swap16().toString('hex'), 'utf-16be text: сливы'],
  ['E8329BFD4697D9EC37', 'as in an SMS: hellohello'],
  ['D7C5C1D9E240F1F2', 'EBCDIC text: PEARS 12'],
  ['ripe+pears%21', 'each + is a space: ripe pears!'],
  [`${'0a'.repeat(16)}:pear`, 'then its salt'],
  ['Gur crnef ner evcr', 'The pears are ripe'],
  [base64(seededBytes(80)), 'look random'],
])('%s comes with a guess', async (input, guess) => {
  expect((await best(input)).guesses.join()).toContain(guess);
});

test.each([
  'width=80&color=FF0000',
  'a=1, b=20, c=3E8',
  'AT&T and R&D-labs; C++-style, 2+2-1',
  'john+Newsletter-2020@example.com',
  'https://example.com/docs/getting-started/index.html?page=2',
  'See InternalServerError in /var/log/application.log today',
  '<p>pears &amp; plums</p>',
  'x^2 + y^2 = z^2',
])('%j is only text', async (input) => {
  expect((await best(input)).format).toBeUndefined();
});

test('random bytes are no format', SLOW, async () => {
  const found = [];
  for (let seed = 0; seed < 150; seed++) {
    const bytes = createHash('sha512')
      .update(`${seed}`)
      .digest()
      .subarray(0, 16 + (seed % 48));
    for (const input of [bytes, base64(bytes)]) {
      const { format } = await best(input);
      if (format) found.push([format.name, base64(bytes)]);
    }
  }
  expect(found).toEqual([]);
});
