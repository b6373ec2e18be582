import { formatHex } from '@x/hex';
import type { Pdu, SmsMessage } from '@x/sms';
import type { VNode } from 'preact';
import type { Decoded } from '../../jobs/sms.ts';
import { Alert } from '../../parts/alert.tsx';
import { CopyButton } from '../../parts/copy-button.tsx';
import { Facts } from '../../parts/facts.tsx';
import { PlainText } from '../../parts/plain-text.tsx';
import { SaveButton } from '../../parts/save-button.tsx';
import { count } from '../../parts/wording.ts';

export const ENCODINGS = { gsm7: 'GSM-7', '8bit': '8-bit data', ucs2: 'UCS-2' };

function Content({ text, data }: Pick<Pdu, 'text' | 'data'>): VNode {
  const shown = text ?? formatHex(data);
  return (
    <div class="inline">
      <p class="bubble">
        <PlainText text={shown} />
      </p>
      <CopyButton what={text === undefined ? 'hex' : 'text'} text={shown} />
      {text === undefined && <SaveButton what="data" bytes={data} />}
    </div>
  );
}

function Message({ message: { parts, missing, text } }: { message: SmsMessage }): VNode {
  const [pdu] = parts;
  const facts = Object.entries({
    from: pdu.sender,
    to: pdu.recipient,
    time: pdu.time,
    'valid for': pdu.validFor && count(pdu.validFor / 60, 'minute'),
    'valid until': pdu.validUntil,
    'service centre': pdu.smsc,
    'status report': pdu.statusReport && 'requested',
    encoding: ENCODINGS[pdu.encoding],
    class: pdu.messageClass === 0 ? '0 (flash)' : pdu.messageClass,
    parts: pdu.part && `${parts.length} of ${pdu.part.count}`,
  }).flatMap(([name, value]) => (value ? { name, value: `${value}` } : []));
  return (
    <li class={`callout ${missing.length > 0 ? 'warn' : ''}`}>
      <h3>{pdu.type === 'deliver' ? 'Received (SMS-DELIVER)' : 'To be sent (SMS-SUBMIT)'}</h3>
      {text === undefined ? (
        parts.map((part) => <Content key={part.part?.number} {...part} />)
      ) : (
        <Content text={text} data={pdu.data} />
      )}
      {missing.length > 0 && (
        <p class="caution">
          The message is not whole. It lacks part{missing.length > 1 && 's'} {missing.join(', ')}.
        </p>
      )}
      <Facts facts={facts} />
    </li>
  );
}

export function Pdus({ messages, faults }: Decoded): VNode {
  return (
    <>
      {faults.map((message) => (
        <Alert key={message} fault={{ message }} />
      ))}
      {messages.length + faults.length === 0 && <p class="empty">There is no PDU here.</p>}
      <ol class="plain stack">
        {messages.map((message, at) => (
          <Message key={at} message={message} />
        ))}
      </ol>
    </>
  );
}
