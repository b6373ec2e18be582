import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { decodePdu, parsePdus } from '@x/sms';
import { fromHex } from '@x/testing';
import { expect, test } from 'vitest';

// Debian's python3-gammu is a module of the system's Python, which may not be the first on the PATH.
const python = ['/usr/bin/python3', 'python3'].find(
  (program) => spawnSync(program, ['-I', '-c', 'import gammu']).status === 0,
);

const CODINGS = { Default_No_Compression: 'gsm7', Unicode_No_Compression: 'ucs2' };

test.skipIf(!python)('agrees with Gammu on 300 messages, and joins their parts', () => {
  const script = fileURLToPath(new URL('gammu-messages.py', import.meta.url));
  const messages = JSON.parse(spawnSync(python, [script], { maxBuffer: 2 ** 24 }).stdout);
  expect(messages).toHaveLength(300);
  for (const { text, parts } of messages) {
    for (const { hex, decoded } of parts) {
      const pdu = decodePdu(fromHex(hex));
      const { AllParts, PartNumber, ID8bit, ID16bit } = decoded.UDH;
      const reference = Math.max(ID8bit, ID16bit);
      expect({ ...pdu, time: pdu.time?.slice(0, 19) }, hex).toMatchObject({
        type: decoded.Type.toLowerCase(),
        smsc: decoded.SMSC.Number,
        [decoded.Type === 'Submit' ? 'recipient' : 'sender']: decoded.Number,
        time: decoded.DateTime?.replace(' ', 'T'),
        encoding: CODINGS[decoded.Coding],
        // The Python binding returns a character for each septet, so after an escape it runs past its NUL.
        text: decoded.Text.split('\0')[0],
        ...(AllParts > 0 && { part: { reference, number: PartNumber, count: AllParts } }),
      });
      expect(pdu.messageClass ?? -1, hex).toBe(decoded.Class);
    }
    const lastFirst = parts.map(({ hex }) => hex).reverse();
    expect(parsePdus(lastFirst.join('\n'))).toMatchObject({ messages: [{ text }], faults: [] });
  }
});
