// Webhook requests, signed just now by each vendor's own library. Slack's and Shopify's can only
// verify, so they confirm a signature from node:crypto. The keys are made up, and nothing is sent.
import assert from 'node:assert';
import { createHash, createHmac } from 'node:crypto';
import { sign } from '@octokit/webhooks-methods';
import '@shopify/shopify-api/adapters/web-api';
import { ApiVersion, LogSeverity, shopifyApi } from '@shopify/shopify-api';
import { isValidSlackRequest } from '@slack/bolt';
import { Webhook } from 'standardwebhooks';
import Stripe from 'stripe';
import twilio from 'twilio';

export interface SignedRequest {
  vendor: string;
  scheme: RegExp;
  body: string;
  key: string;
  /** The value of the signature's header. */
  expected: string;
  /** What a user gives besides the body, the key and the value. */
  fields: Record<string, string>;
  headers: Record<string, string>;
  url?: string;
}

const KEY = 'made-up key for tests';

/** Indented, so that a program that parses it and writes it again changes it. */
const toJson = (value: object): string => JSON.stringify(value, null, 2);

function fromStripe(timestamp: number): SignedRequest {
  const body = toJson({ id: 'evt_1', type: 'charge.succeeded', data: { name: 'Zoë', amount: 20 } });
  const key = 'whsec_made-up';
  const expected = Stripe.webhooks.generateTestHeaderString({
    payload: body,
    secret: key,
    timestamp,
  });
  const headers = { 'Stripe-Signature': expected };
  return { vendor: 'Stripe', scheme: /Stripe/, body, key, expected, fields: {}, headers };
}

function fromSlack(time: number): SignedRequest {
  const body = toJson({ type: 'event_callback', event: { type: 'message', text: 'Grüße' } });
  const expected = `v0=${createHmac('sha256', KEY).update(`v0:${time}:${body}`).digest('hex')}`;
  assert(
    isValidSlackRequest({
      signingSecret: KEY,
      body,
      headers: { 'x-slack-signature': expected, 'x-slack-request-timestamp': time },
    }),
  );
  const fields = { timestamp: `${time}` };
  const headers = { 'X-Slack-Signature': expected, 'X-Slack-Request-Timestamp': `${time}` };
  return { vendor: 'Slack', scheme: /Slack/, body, key: KEY, expected, fields, headers };
}

function fromStandardWebhooks(time: number): SignedRequest {
  const body = toJson({ type: 'contact.created', data: { name: 'José' } });
  const key = `whsec_${btoa('made-up key for the tests')}`;
  const expected = new Webhook(key).sign('msg_1', new Date(time * 1000), body);
  const fields = { 'webhook-id': 'msg_1', 'webhook-timestamp': `${time}` };
  const headers = { ...fields, 'webhook-signature': expected };
  const vendor = 'Standard Webhooks';
  return { vendor, scheme: /Standard Webhooks/, body, key, expected, fields, headers };
}

async function fromGitHub(): Promise<SignedRequest> {
  const body = toJson({ action: 'opened', issue: { number: 7, title: 'Naïve question' } });
  const expected = await sign(KEY, body);
  const headers = { 'X-Hub-Signature-256': expected };
  return { vendor: 'GitHub', scheme: /GitHub/, body, key: KEY, expected, fields: {}, headers };
}

async function fromShopify(): Promise<SignedRequest> {
  const body = toJson({ id: 7, admin_graphql_api_id: 'gid://shopify/Order/7', note: 'Café' });
  const expected = createHmac('sha256', KEY).update(body).digest('base64');
  const headers = {
    'X-Shopify-Hmac-Sha256': expected,
    'X-Shopify-Topic': 'orders/create',
    'X-Shopify-Shop-Domain': 'shop.example',
    'X-Shopify-API-Version': ApiVersion.October25,
    'X-Shopify-Webhook-Id': '1',
  };
  const { webhooks } = shopifyApi({
    apiKey: 'made-up',
    apiSecretKey: KEY,
    apiVersion: ApiVersion.October25,
    hostName: 'app.example',
    isEmbeddedApp: false,
    logger: { level: LogSeverity.Error },
  });
  const rawRequest = new Request('https://app.example/hook', { method: 'POST', headers });
  assert((await webhooks.validate({ rawBody: body, rawRequest })).valid);
  return { vendor: 'Shopify', scheme: /Shopify/, body, key: KEY, expected, fields: {}, headers };
}

function fromTwilio(vendor: string, body: string, url: string, parameters: object): SignedRequest {
  const expected = twilio.getExpectedTwilioSignature(KEY, url, parameters);
  const headers = { 'X-Twilio-Signature': expected };
  return { vendor, scheme: /Twilio/, body, key: KEY, expected, fields: { url }, headers, url };
}

export async function signedRequests(): Promise<SignedRequest[]> {
  const now = Math.floor(Date.now() / 1000);
  const form = 'To=%2B15555550100&Body=Ol%C3%A1+there&Tag=b&Tag=a&City=';
  const parameters = { To: '+15555550100', Body: 'Olá there', Tag: ['b', 'a'], City: '' };
  const json = toJson({ event: 'call.ended', caller: 'Søren' });
  const bodyHash = createHash('sha256').update(json).digest('hex');
  return [
    fromStripe(now),
    fromSlack(now),
    fromStandardWebhooks(now),
    await fromGitHub(),
    await fromShopify(),
    fromTwilio('Twilio', form, 'https://app.example/sms?line=1', parameters),
    fromTwilio('Twilio with JSON', json, `https://app.example/calls?bodySHA256=${bodyHash}`, {}),
  ];
}
