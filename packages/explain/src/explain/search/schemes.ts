// Ways of hashing that have a name, each from its public documentation. A scheme is data: recipes in
// which <a|b> stands for either word, and <role> for whatever has that role. See roles.ts.
import { lazy } from '@x/internal';

/** How a webhook's request carries its HMAC. Where a header has several names, the first that is there counts. */
export interface Receiver {
  algorithm: 'sha1' | 'sha256';
  notation: 'hex' | 'base64';
  header: string[];
  /** What is before a signature, and between the items of a header that may have several. */
  prefix?: string;
  separator?: string;
  /** The timestamp's header, or what is before it among the items. */
  time?: string[] | string;
  id?: string[];
  /** What is signed before the body. It may have `{time}` and `{id}`. */
  before?: string;
  /** The key is the base64 after this. */
  keyPrefix?: string;
  /** The URL and the form's parameters are signed in place of the body. */
  signsUrl?: boolean;
}

export interface Scheme {
  /** Completes "This is ...". */
  name: string;
  /** What it lays down. */
  rule: string;
  lines: string[];
  /** Recipes that people write when they mean it. */
  slips?: string[];
  /** What the value's label, the value or the input must match. */
  label?: RegExp;
  value?: RegExp;
  input?: RegExp;
  /** Many programs make the same form, so it does not settle which side is right. */
  isCommon?: boolean;
  /** A common form is this vendor's after all if the value, the input, the key or a field matches. */
  mark?: RegExp;
  /** For a webhook, one for each algorithm, the best first. */
  receivers?: Receiver[];
  /** By default 0 with a key, and 1 without. */
  cost?: number;
}

/** Its graphs are the pairs in arrangements.ts, since every gateway has its own. */
export const SORTED_FIELDS: Scheme = {
  name: "a payment gateway's signature of parameters sorted by name",
  rule: 'Both sides write the same parameters in the same form, and leave the signature itself out.',
  isCommon: true,
  lines: [],
};

const SHA = '<sha1|sha256|sha512>';
const JWT = '<sha256|sha384|sha512> hmac <base64url|base64>';
const OTP = `message:int64be ${SHA} hmac digest:dynamic-truncation <otp-digits>`;
const OTP_KEY = '<key:from-base32|key:from-hex|>';
const SIGNING_KEY = `join=<date> key=AWS4{key} sha256 hmac as=@date
  join=<region> key={@date} sha256 hmac as=@region join=<service> key={@region} sha256 hmac as=@service
  join=aws4_request key={@service} sha256 hmac as=@signing-key`;
const DIGEST_PARTS = `join=<username>:<realm>:<password> md5 as=@user join=<method>:<uri> md5 as=@request
  @user:to-hex @request:to-hex`;
const STRIPE = 'join=<time>.{input} sha256 hmac hex';
const TWILIO = 'sha1 hmac base64';

export const listSchemes = /* @__PURE__ */ lazy((): Scheme[] => [
  {
    name: "Stripe's webhook signature",
    rule: 'The sender signs the timestamp, a dot and the raw body, with the whole secret, "whsec_" included.',
    lines: [STRIPE],
    slips: [`key:prepend-77687365635f ${STRIPE}`],
    isCommon: true,
    mark: /stripe|^whsec_|\bv1=/i,
    receivers: [
      {
        algorithm: 'sha256',
        notation: 'hex',
        header: ['stripe-signature'],
        prefix: 'v1=',
        separator: ',',
        time: 't=',
        before: '{time}.',
      },
    ],
  },
  {
    name: "Slack's request signature",
    rule: 'The sender signs "v0", the timestamp and the raw body, with colons between them.',
    lines: ['join=v0:<time>:{input} sha256 hmac hex'],
    receivers: [
      {
        algorithm: 'sha256',
        notation: 'hex',
        header: ['x-slack-signature'],
        prefix: 'v0=',
        time: ['x-slack-request-timestamp'],
        before: 'v0:{time}:',
      },
    ],
  },
  {
    name: 'a Standard Webhooks signature',
    rule: 'The sender signs the id, the timestamp and the raw body, with dots between them. The key is the base64 after "whsec_", decoded.',
    lines: [
      '<key:from-prefixed-base64|key:from-base64> join=<id>.<time>.{input} sha256 hmac base64',
    ],
    receivers: [
      {
        algorithm: 'sha256',
        notation: 'base64',
        header: ['webhook-signature', 'svix-signature'],
        prefix: 'v1,',
        separator: ' ',
        time: ['webhook-timestamp', 'svix-timestamp'],
        id: ['webhook-id', 'svix-id'],
        before: '{id}.{time}.',
        keyPrefix: 'whsec_',
      },
    ],
  },
  {
    name: "GitHub's webhook signature",
    rule: 'The sender signs the raw body, whether that is JSON or a form.',
    label: /^sha(1|256)$/,
    lines: ['<sha256|sha1> hmac hex'],
    slips: ['<form-encode|form-encode-python> join=payload={input} <sha256|sha1> hmac hex'],
    receivers: [
      { algorithm: 'sha256', notation: 'hex', header: ['x-hub-signature-256'], prefix: 'sha256=' },
      { algorithm: 'sha1', notation: 'hex', header: ['x-hub-signature'], prefix: 'sha1=' },
    ],
  },
  {
    name: "Shopify's webhook signature",
    rule: 'The sender signs the raw body, and writes the result in base64.',
    input: /^\s*[[{]/,
    isCommon: true,
    mark: /x-shopify-|gid:[\\/]+shopify|^shpss_/i,
    lines: ['sha256 hmac base64'],
    receivers: [{ algorithm: 'sha256', notation: 'base64', header: ['x-shopify-hmac-sha256'] }],
  },
  {
    name: "Twilio's request signature",
    rule: 'The sender signs the full URL, and then each name and its decoded value, sorted. For JSON it signs only the URL, whose bodySHA256 is the SHA-256 of the raw body.',
    lines: [
      `query-sort-twilio join=<url-field>{input} ${TWILIO}`,
      `join=<url><names-and-values> ${TWILIO}`,
      `sha256 as=@body @body:to-hex join=<url-around-body> ${TWILIO}`,
    ],
    slips: [`join=<url-field> ${TWILIO}`],
    receivers: [
      { algorithm: 'sha1', notation: 'base64', header: ['x-twilio-signature'], signsUrl: true },
    ],
  },
  {
    name: 'the signature of a JSON Web Token',
    rule: 'The issuer signs the encoded header, a dot and the encoded payload, and writes the result in URL-safe base64.',
    lines: [`join=<header>.<payload> ${JWT}`, `join=<header>.{input} ${JWT}`, `<token> ${JWT}`],
  },
  {
    name: 'an AWS Signature Version 4',
    rule: 'The client signs the string to sign, which ends with the SHA-256 of the canonical request. Each of the four HMACs that make the key takes the one before as bytes.',
    lines: [
      `${SIGNING_KEY} key={@signing-key} sha256 hmac hex`,
      `sha256 as=@request ${SIGNING_KEY} @request:to-hex
        join=AWS4-HMAC-SHA256%0A<instant>%0A<date>/<region>/<service>/aws4_request%0A{@request}
        key={@signing-key} sha256 hmac hex`,
    ],
  },
  {
    name: 'the signature of OAuth 1.0',
    rule: 'The client signs the method, the URL and the sorted parameters, each percent-encoded. The key is the consumer secret, "&" and the token secret.',
    cost: 1,
    lines: [
      `message:query-sort-oauth message:percent-encode-strict join=<parameters> none as=@parameters
        message:strip-query message:percent-encode-strict join=<url> none as=@url
        <oauth-key> join=<method>&{@url}&{@parameters} key=<oauth-secrets> <sha1|sha256> hmac base64`,
      '<oauth-key> key=<oauth-secrets> <sha1|sha256> hmac base64',
    ],
  },
  {
    name: 'a time-based one-time password (TOTP)',
    rule: 'The counter is the Unix time divided by the period, as 8 bytes. The secret is handed out in base32.',
    lines: [
      `${OTP_KEY} message:divide-<30|60|30000> ${OTP.replace(SHA, `join=<unix-time> ${SHA}`)}`,
    ],
  },
  {
    name: 'a counter-based one-time password (HOTP)',
    rule: 'The counter is 8 bytes, big-endian. The secret is handed out in base32.',
    lines: [`${OTP_KEY} ${OTP.replace(SHA, `join=<counter> ${SHA}`)}`],
  },
  {
    name: 'PBKDF2',
    isCommon: true,
    rule: 'Both sides need the same hash, salt, count of rounds and length.',
    input: /^[\s\S]{0,512}$/,
    lines: [`key=<salt> ${SHA} length-<length> pbkdf2 rounds-<rounds> <hex|base64|base64url>`],
  },
  {
    name: "the Keccak-256 of Solidity's ABI encoding",
    rule: 'An address is its 20 bytes and a uint256 is 32, big-endian. abi.encodePacked adds no padding, and abi.encode fills each value to 32 bytes.',
    lines: [
      '<solidity> keccak256 hex',
      '<solidity> keccak256 as=@hash join=%19Ethereum%20Signed%20Message:%0A32{@hash} keccak256 hex',
    ],
  },
  {
    name: 'the response of HTTP Digest authentication',
    rule: 'Both inner digests are joined as hex text, with colons.',
    lines: [
      `${DIGEST_PARTS} join={@user}:<nonce>:<nc>:<cnonce>:<qop>:{@request} md5 hex`,
      `${DIGEST_PARTS} join={@user}:<nonce>:{@request} md5 hex`,
    ],
  },
  {
    name: 'a name-based UUID',
    rule: 'The namespace comes before the name, as 16 bytes.',
    value: /[\da-f]{8}-?[\da-f]{4}-?[35][\da-f]{3}-?[89ab]/i,
    lines: ['<namespace> md5 uuid-3', '<namespace> sha1 uuid-5'],
    slips: ['<namespace-as-text> md5 uuid-3', '<namespace-as-text> sha1 uuid-5'],
  },
  {
    name: "Java's UUID.nameUUIDFromBytes",
    rule: 'Java adds no namespace: put its 16 bytes before the name yourself.',
    cost: 0,
    lines: ['md5 uuid-3'],
  },
  {
    name: 'the Sec-WebSocket-Accept value',
    rule: "The server hashes the key's text and the constant of RFC 6455, and writes the bytes in base64.",
    lines: ['join={input}{websocket-guid} sha1 base64'],
  },
  {
    name: 'the NTLM hash of a password',
    rule: 'It is the MD4 of the text in UTF-16LE.',
    cost: 2,
    lines: ['utf-16le md4 hex'],
  },
  {
    name: 'the value of POSIX cksum',
    rule: "cksum hashes the length after the data, and is not zlib's CRC-32.",
    cost: 2,
    lines: ['posixCksum <decimal|hex>'],
  },
  {
    name: 'the ETag of a multipart upload to S3',
    rule: "It is not the file's MD5, but the MD5 of the MD5s of its parts.",
    cost: 0,
    lines: ['s3-etag'],
  },
]);
