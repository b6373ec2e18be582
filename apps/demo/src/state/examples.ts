import type { Fields, ViewName } from './fields.ts';

type Example<Name extends ViewName> = [label: string, fields: Partial<Fields<Name>>];

/** A view opens on its first example. */
export const EXAMPLES: { [Name in ViewName]: Example<Name>[] } = {
  convert: [
    ['Unicode text', { input: 'Café €5 🙂\nBytes, exactly.' }],
    ['Java bytes', { input: '[-112, 1, 80, -104, 60, -46, 79, -80]' }],
    ['Python literal', { input: "b'\\x89PNG\\r\\n\\x1a\\n\\x00\\x00\\x00\\rIHDR'" }],
    ['Base64', { input: 'SSdtIGtpbGxpbmc=' }],
    ['MAC address', { input: '0:1a:9:7:8c:e9' }],
    ['A typo in hex', { input: 'de ad be ef 0O 01', notation: 'hex' }],
  ],
  digest: [
    [
      'The echo newline',
      {
        input: 'hello',
        expected: '5891b5b522d5df086d0ff0b110fbd9d21bb4fc7163af34d08286a2e846f6be03',
      },
    ],
    ['An HMAC', { input: 'order=A-19&amount=4.50', key: 'demo-key' }],
    [
      'A webhook',
      {
        input: '{"event":"paid","name":"Zoë","total":12.5}',
        key: 'demo-key',
        expected:
          't=1700000000,v1=17597fbaff4952c47b908846c57cbc8686296efead3d1b1a0c73aeae1ce3e552',
      },
    ],
    [
      'Fields in another order',
      {
        salt: 'demo-salt',
        parts: 'amount=4.50\ncurrency=NOK\norder=A-19',
        expected: '930d2f0561d0b51e6331c3d6c8ce5f02',
      },
    ],
    ['A match', { input: 'abc', expected: '900150983CD24FB0D6963F7D28E17F72' }],
    ['From .NET', { input: 'abc', expected: 'zhRzz4DGs/2o49/ABq3DFQ==' }],
    ['An accent', { input: 'café', expected: '961f50f6282239d09e48f812c1ca7276' }],
    ['A negative hash', { input: 'foo', expected: '-156908512' }],
    [
      'Modbus frame',
      {
        input: '01 03 00 00 00 0A',
        notation: 'hex',
        expected: 'c5cd',
        extra: 'CRC-16/MODBUS',
        input2: '01 03 00 00 00 01',
        expected2: '840a',
        input3: '11 03 00 6B 00 03',
        expected3: '7687',
      },
    ],
  ],
  crc: [
    [
      'In no catalogue',
      {
        input:
          '01020304:0d23\n01020305:2236\na1120377:61b8\n1020304050:652b\ndeadbeef000102:a719\n55aa00ff:1ba3',
      },
    ],
    [
      'Modbus frames',
      { input: '01 03 00 00 00 0a c5 cd\n01 03 00 00 00 01 84 0a', form: 'frames' },
    ],
    [
      'A serial log',
      {
        input:
          '10:15:01.120 RX: aa 55 01 10 27 00 c8 0d 0a\n10:15:02.118 RX: aa 55 02 4e 26 01 89 0d 0a\n10:15:03.121 RX: aa 55 03 91 25 00 47 0d 0a\n10:15:04.119 RX: aa 55 04 07 28 01 cc 0d 0a\n10:15:05.122 RX: aa 55 05 e3 24 02 f2 0d 0a',
      },
    ],
    ['A check value', { input: '123456789:cbf43926', form: 'text' }],
  ],
  repair: [
    ['Accents and quotes', { input: 'GÃ©nieâ€™s cafÃ© charges â‚¬5 for a crÃ¨me brÃ»lÃ©e.' }],
    ['Garbled twice', { input: 'cafÃƒÂ©' }],
    ['Cyrillic', { input: 'РџСЂРёРІРµС‚, РјРёСЂ' }],
    ['Russian in the wrong code page', { input: 'Ïðèâåò, êàê äåëà?' }],
    ['Japanese with lost bytes', { input: '莨夊ｭｰ雉\ufffd譁\ufffd.txt' }],
    ['Too short to be sure', { input: 'Ìèð' }],
    ['Hidden characters', { input: 'total:\u00a0100\u200b' }],
  ],
  sms: [
    [
      'One curly quote',
      {
        input:
          'Your parcel is on its way and should be with you by 6 pm. If you’re out, we will leave it with a neighbour. Reply STOP to end these messages.',
      },
    ],
    ['Double-width signs', { input: 'Today only: 2 coffees for €5 [code: BEAN] ~ see you soon' }],
    ['An emoji', { input: 'See you at 8 🎉' }],
    ['One over the limit', { input: `${'0123456789'.repeat(16)}!` }],
    [
      "A modem's reply",
      { input: '+CMGR: 0,,27\n00040B915155550521F300005210312100000009C720B5087A428B4E\nOK' },
    ],
  ],
  inspect: [
    [
      'A JWT',
      {
        input:
          'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiJwZWFyIiwiaWF0IjoxNzAwMDAwMDAwLCJleHAiOjE3MDAwMDM2MDB9.2jmj7l5rSw0yVb_vlWAYkK_YBwk2jmj7l5rSw0yVb_s',
      },
    ],
    ['Base64 of gzip', { input: 'H4sIAAAAAAAAA8tIzcnJBwCGphA2BQAAAA==' }],
    ['A mail header', { input: 'Subject: =?UTF-8?Q?Cr=C3=A8me_br=C3=BBl=C3=A9e?=' }],
    ['Layers', { input: 'OTAwMTUwOTgzY2QyNGZiMGQ2OTYzZjdkMjhlMTdmNzI=' }],
    [
      '64 hex digits',
      { input: '8f5318a45316efedf56ebcadd55889ab377ba78d9a8ac14a81a83e52ad45e07f' },
    ],
    ['A file in base64', { input: 'R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7' }],
    ['Java printed this', { input: '[B@70dea4e' }],
  ],
};
