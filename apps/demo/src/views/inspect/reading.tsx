import { describeRepair, type Fact, type Format, type Part, type Reading } from '@x/inspect';
import { Fragment, type VNode } from 'preact';
import { shorten } from '../../parts/cut.tsx';
import { Facts } from '../../parts/facts.tsx';
import { PlainText } from '../../parts/plain-text.tsx';
import { BRIEF, Layer, LONG_PREVIEW } from './layer.tsx';

const SHOWN_DIGESTS = 6;

function listFacts({ fileType, digests, strings, format }: Reading): Fact[] {
  const more = digests.length > SHOWN_DIGESTS ? ` and ${digests.length - SHOWN_DIGESTS} more` : '';
  const own = Object.entries({
    'file type': fileType?.mime,
    'same size as': digests.slice(0, SHOWN_DIGESTS).join(', ') + more,
    'text in it': strings?.map((each) => shorten(each, BRIEF)).join(' · '),
  });
  return [
    ...own.flatMap(([name, value]) => (value ? [{ name, value }] : [])),
    ...(format?.facts ?? []),
  ];
}

function Repairs({ reading: { repair, otherRepairs = [], lost } }: { reading: Reading }): VNode {
  const damage = repair ?? (lost ? { text: '', charsets: [], lost } : undefined);
  const others = otherRepairs.map((other) => ({
    name: 'may be',
    value: `${shorten(other.text, BRIEF)} (${describeRepair(other)})`,
  }));
  return (
    <>
      {damage && <p class="caution">The text is garbled: {describeRepair(damage)}.</p>}
      {repair && (
        <samp class="full">
          <PlainText text={shorten(repair.text, LONG_PREVIEW)} />
        </samp>
      )}
      <Facts facts={others} />
    </>
  );
}

/** The part as it is, then each layer inside it. */
function PartView({ part: { name, readings } }: { part: Part }): VNode {
  // Where the last layer is only bytes, as under a digest in hex, the text above it is the answer.
  const endsInBytes = !readings[0].preview && !readings[0].format;
  return (
    <div class="inside">
      {[...readings].reverse().map((reading, index) => (
        <Fragment key={reading.notations.join()}>
          <h4>
            <b>{index === 0 ? <PlainText text={name} /> : 'which is'}</b>: {reading.description}
          </h4>
          <Details reading={reading} isAnswer={reading === readings[0] || endsInBytes} />
        </Fragment>
      ))}
    </div>
  );
}

function FormatView({ format: { note, fault, parts } }: { format: Format }): VNode {
  const advice =
    fault?.reason === 'inflate-limit'
      ? ' For more, use the command xb inspect --max-inflated.'
      : '';
  return (
    <>
      {note && <p class="caution">{note}</p>}
      {fault && (
        <p class="caution">
          {fault.problem}.{advice}
        </p>
      )}
      {parts.map((part) => (
        <PartView part={part} />
      ))}
    </>
  );
}

function Details(props: { reading: Reading; isAnswer: boolean; isInput?: boolean }): VNode {
  const { reading, isAnswer, isInput } = props;
  const { format, guesses } = reading;
  return (
    <>
      {!isInput && (
        <Layer
          reading={reading}
          isAnswer={isAnswer && !format?.parts.some(({ isMain }) => isMain)}
        />
      )}
      <Facts facts={listFacts(reading)} />
      <Repairs reading={reading} />
      {guesses?.map((guess) => (
        <p key={guess}>{guess}</p>
      ))}
      {format && <FormatView format={format} />}
    </>
  );
}

/** With `isTyped`, the input as it is stands in its box, and is not shown again. */
export function ReadingCard(props: {
  reading: Reading;
  isFirst: boolean;
  isTyped: boolean;
}): VNode {
  const { reading, isFirst, isTyped } = props;
  const { description, notations, format } = reading;
  const layers = format ? [...notations, format.name] : notations;
  return (
    <li class={`callout reading ${isFirst ? 'good' : ''}`}>
      <h3>{layers.join(' → ') || 'Not decoded'}</h3>
      <p class={isFirst ? 'answer' : ''}>{description}</p>
      <Details
        reading={reading}
        isAnswer={isFirst && notations.length > 0}
        isInput={isTyped && notations.length === 0}
      />
    </li>
  );
}
