// explain, and the code that it gives to receivers, against requests from the vendors' libraries.
import { execFileSync } from 'node:child_process';
import { explain, formatReceiverCode } from '@x/explain';
import { describe, expect, test } from 'vitest';
import { type SignedRequest, signedRequests } from './vendors.ts';

const requests = await signedRequests();

/** A request as it is received, with the seconds by which the receiver's clock is ahead. */
type Call = Pick<SignedRequest, 'body' | 'key' | 'url'> & { headers: object | null; delay: number };

const NODE = `
import { readFileSync } from 'node:fs';
const [code, calls] = JSON.parse(readFileSync(0, 'utf8'));
const { verify } = await import('data:text/javascript,' + encodeURIComponent(code));
const start = Date.now();
const results = calls.map(({ body, headers, url, key, delay }) => {
  Date.now = () => start + delay * 1000;
  const rest = url ? [url, key] : [key];
  const result = verify(Buffer.from(body), headers, ...rest);
  if (result && !verify(new TextEncoder().encode(body), new Headers(headers), ...rest)) return 'not with Fetch';
  if (result !== verify(new TextEncoder().encode(body).buffer, headers, ...rest)) return 'not as an ArrayBuffer';
  return result;
});
console.log(JSON.stringify(results));`;

const PYTHON = `
import json, sys, time
code, calls = json.loads(sys.stdin.buffer.read())
start = time.time()
time.time = lambda: start + call['delay']
scope, results = {}, []
exec(code, scope)
for call in calls:
    rest = [call[name] for name in ('url', 'key') if name in call]
    results.append(scope['verify'](call['body'].encode(), call['headers'], *rest))
print(json.dumps(results))`;

const RUNNERS = {
  javascript: [process.execPath, '--input-type=module', '-e', NODE],
  python: ['python3', '-W', 'error', '-c', PYTHON],
};

const JUNK = [
  '',
  ' ',
  'junk',
  't=,v1=',
  'v1,',
  ',,==',
  'é\ud800',
  '9'.repeat(5000),
  '١٢٣',
  null,
  7,
];

/** The same content in other bytes. A form's signature does not depend on them, so it has none. */
const rewrite = (body: string): string | undefined =>
  body.startsWith('{') ? JSON.stringify(JSON.parse(body)) : undefined;

function listCalls(request: SignedRequest): [name: string, call: Call, isValid: boolean][] {
  const { vendor, body, key, url, headers, expected } = request;
  const good: Call = { body, key, url, headers, delay: 0 };
  const calls: ReturnType<typeof listCalls> = [];
  const add = (name: string, change: Partial<Call>, isValid = false) =>
    calls.push([name, { ...good, ...change }, isValid]);
  const renamed = (rename: (name: string) => string) =>
    Object.fromEntries(Object.entries(headers).map(([name, value]) => [rename(name), value]));
  const signature = Object.keys(headers).find((name) => headers[name] === expected) as string;
  const signed = (value: string) => ({ headers: { ...headers, [signature]: value } });
  const hasTime = /Stripe|Slack|Standard/.test(vendor);

  add('as sent', {}, true);
  add('names in lower case', { headers: renamed((name) => name.toLowerCase()) }, true);
  add('a changed body', { body: body.replace('e', 'a') });
  add('a body that was written again', { body: rewrite(body) ?? '' });
  add('a wrong key', { key: `whsec_${btoa('another key')}` });
  add('a minute later', { delay: 60 }, true);
  add('ten minutes later', { delay: 600 }, !hasTime);
  add('ten minutes early', { delay: -600 }, !hasTime);
  add('no headers', { headers: {} });
  add('null for headers', { headers: null });
  add('a cut signature', signed(expected.slice(0, -2)));
  add('a longer signature', signed(`${expected}0`));
  if (url) add('another URL', { url: url.replace('app.', 'other.') });
  for (const name of Object.keys(headers)) {
    if (name !== signature && !hasTime) continue;
    add(`no ${name}`, { headers: { ...headers, [name]: undefined } });
    for (const [at, junk] of JUNK.entries())
      add(`junk ${at} in ${name}`, { headers: { ...headers, [name]: junk } });
  }
  if (vendor === 'Stripe') {
    const old = `v1=${'0'.repeat(64)}`;
    add('among other signatures', signed(`${expected.replace(',', `,${old},`)},${old}`), true);
    add('under another version', signed(expected.replace('v1=', 'v0=')));
  }
  if (vendor === 'Standard Webhooks') {
    const old = `v1,${'A'.repeat(43)}=`;
    add('among other signatures', signed(`${old} ${expected} ${old}`), true);
    add("with Svix's names", { headers: renamed((name) => name.replace('webhook', 'svix')) }, true);
  }
  return calls;
}

describe.each(requests)('$vendor', (request) => {
  const { body, expected, key, fields, scheme } = request;
  const rewritten = rewrite(body);

  test('its request matches, and the scheme is named', () => {
    const { verdict, matches } = explain(body, expected, { key, fields });
    expect([verdict, matches[0].scheme]).toEqual(['matches', expect.stringMatching(scheme)]);
  });

  test.runIf(rewritten)('a body that was written again is explained', () => {
    const { verdict, matches } = explain(rewritten as string, expected, { key, fields });
    expect([verdict, matches[0].scheme]).toEqual(['explained', expect.stringMatching(scheme)]);
  });

  test.each(['javascript', 'python'] as const)(
    'the receiver in %s takes only what is valid',
    (language) => {
      const [match] = explain(rewritten ?? body, expected, { key, fields }).matches;
      const code = formatReceiverCode(match, { language });
      for (const own of [key, expected, ...Object.values(fields)]) expect(code).not.toContain(own);
      const calls = listCalls(request);
      const [program, ...flags] = RUNNERS[language];
      const input = JSON.stringify([code, calls.map(([, call]) => call)]);
      const results = JSON.parse(execFileSync(program, flags, { input }).toString());
      expect(calls.map(([name], at) => [name, results[at]])).toEqual(
        calls.map(([name, , isValid]) => [name, isValid]),
      );
    },
  );
});
