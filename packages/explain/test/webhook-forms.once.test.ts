// What goes wrong when a webhook's body is a form, with Slack's signature as the example.
import { execFileSync } from 'node:child_process';
import querystring from 'node:querystring';
import { explain, formatReceiverCode } from '@x/explain';
import { hasProgram, SLOW } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { hex, sign } from './node-digests.ts';

const [key, timestamp] = ['demo-key', '1700000000'];
const options = { key, fields: { timestamp } };
const slack = (body, secret = key) => `v0=${sign(secret, `v0:${timestamp}:${body}`)}`;
const viaSearchParams = (body) => `${new URLSearchParams(body)}`;
const run = (program, flag, code) => (body) =>
  execFileSync(program, [flag, code, body]).toString().trim();
const RAW_BODY = 'Hash the raw body, exactly as it was sent. Do not parse the form';

describe('a form that was parsed and written again', () => {
  const body = 'user=ola&text=a%20b+~%2A%21%c3%a9&hash=7&empty=';
  const PYTHON =
    'import sys, urllib.parse as u; print(u.urlencode(u.parse_qsl(sys.argv[1], True)))';
  const PHP = 'parse_str($argv[1], $form); echo http_build_query($form);';

  it.for([
    ['URLSearchParams', 'node', viaSearchParams],
    ["Node's querystring", 'node', (text) => querystring.stringify(querystring.parse(text))],
    ["Python's urlencode", 'python3', run('python3', '-c', PYTHON)],
    ["PHP's http_build_query", 'php', run('php', '-r', PHP)],
  ] as const)('is found in mine, and blamed on %s', ([writer, program, write], { skip }) => {
    skip(program !== 'node' && !hasProgram(program));
    const { mine, parting } = explain(body, slack(body), { ...options, mine: slack(write(body)) });
    expect(mine.reading).toContain(writer);
    expect(parting.mend).toContain(RAW_BODY);
  });

  it.each(['text=a~b', 'text=a%20b%2A', 'team_id=T042&text=ship%20now'])(
    'is found from either body of %s',
    (raw) => {
      const both = { ...options, mine: slack(viaSearchParams(raw)) };
      expect(explain(raw, slack(raw), both).mine.recipe).toMatch(/^form-rewrite join/);
      const { mine, parting } = explain(viaSearchParams(raw), slack(raw), both);
      expect(mine.cause).toMatch(/method of Slack's request signature, but does not get their/);
      expect(parting.mend).toMatch(RegExp(`the sender had other bytes.*${RAW_BODY}`));
    },
  );

  it('gets the same fix if it was sorted, but only where the sender signs the raw body', () => {
    const sorted = new URLSearchParams('b=1&a=2');
    sorted.sort();
    const mine = slack(sorted);
    expect(explain('b=1&a=2', slack('b=1&a=2'), { ...options, mine }).parting.mend).toContain(
      RAW_BODY,
    );
    expect(explain('b=1&a=2', mine, options).matches[0].mend).toContain(RAW_BODY);
    expect(explain('b=1&a=2', hex('md5', `${sorted}`)).matches[0].mend).toContain('same order');
  });
});

it.each([
  ['a=1&b=2&sig=0', 'a=1&b=2'],
  ['a=1&b=x%20y&sig=0', viaSearchParams('a=1&b=x%20y')],
  ['a=1&b=x%20y', decodeURIComponent('a=1&b=x%20y')],
  ['a=1&b=2', '1|2'],
  ['{"a":"1","b":"x y"}', viaSearchParams({ a: '1', b: 'x y' })],
  ['{"a":"1","b":"2"}', encodeURIComponent('a=1&b=2')],
])('does not say that %s was sorted to give %s', (input, hashed) => {
  expect(explain(input, hex('md5', hashed)).matches[0].recipe).not.toContain('sort');
});

it.each([
  [key, `${key}\n`, 'ends in a newline'],
  [key, `${key}\r\n`, 'ends in a newline'],
  [`${key}\n`, key, 'has a newline or other white space at one end'],
  [key, `${key} `, 'ends in a space'],
])('says what to remove from the key %j or %j', (given, used, stray) => {
  const { matches } = explain('a=1', slack('a=1', used), { ...options, key: given });
  expect(matches[0].mend).toContain(`One side's key ${stray}. Remove it.`);
});

describe('the first advice', () => {
  const [inHex, inBase64] = ['hex', 'base64'].map((notation) => sign(key, 'other', notation));

  it.each([
    [slack('a=1'), {}, /Slack.*Give the field "timestamp", from the header x-slack-request-t/],
    [`v1=${inHex}`, {}, /Stripe.*Give the field "timestamp", from "t="/],
    [
      `v1,${inBase64}`,
      { timestamp },
      /Standard.*Give the field "id", from the header webhook-id\./,
    ],
    [`X-Twilio-Signature: ${btoa('twenty bytes of hmac')}`, {}, /Twilio.*Give the field "url"/],
    [`v0=${inHex}`, { timestamp }, /^Check that the secret/],
    [`t=${timestamp},v1=${inHex}`, {}, /^Check that the secret/],
  ])('for %s with %j matches %s', SLOW, (value, fields, advice) => {
    expect(explain('a=1', value, { key, fields }).next[0]).toMatch(advice);
  });
});

it("has a receiver that takes a Request's ArrayBuffer, and no parsed body", async () => {
  const code = formatReceiverCode({ scheme: "Slack's request signature", recipe: '' });
  const { verify } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const now = `${Math.floor(Date.now() / 1000)}`;
  const signature = `v0=${sign(key, `v0:${now}:a=1`)}`;
  const headers = { 'x-slack-request-timestamp': now, 'x-slack-signature': signature };
  expect(verify(await new Response('a=1').arrayBuffer(), headers, key)).toBe(true);
  expect(verify(await new Response('a=2').arrayBuffer(), headers, key)).toBe(false);
  expect(() => verify(Buffer.from('a=1').toJSON(), headers, key)).toThrow(TypeError);
});
