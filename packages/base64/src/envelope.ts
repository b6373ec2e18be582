import {
  assertEncoded,
  type Bytes,
  codeAt,
  concat,
  cut,
  type Encoded,
  invalidCharacter,
  isSpace,
  type LenientDecoder,
  malformed,
} from '@x/internal';

const PEM_BEGIN = '-----BEGIN ';
const DATA_SCHEME = 'data:';
const DASHES = '-----';

/** Far above any real PEM label or media type; it bounds what a stream holds. */
const MAX_HEADER = 4096;

type State =
  'start' | 'data-header' | 'pem-header' | 'pem-body' | 'pem-footer' | 'after-pem' | 'body';

/** Takes off PEM armour (RFC 7468) or a `data:` URL's header, and passes the digits to a decoder. */
export class EnvelopeReader {
  private readonly createBody: () => LenientDecoder;
  private readonly concatenated: boolean;
  private body: LenientDecoder;
  private state: State;
  /** The header or footer so far. */
  private held = '';
  private footer = '';
  private offset = 0;
  private parts: Bytes[] = [];

  constructor(createBody: () => LenientDecoder, rules: { bare: boolean; concatenated: boolean }) {
    this.createBody = createBody;
    this.concatenated = rules.concatenated;
    this.body = createBody();
    this.state = rules.bare ? 'body' : 'start';
  }

  write(chunk: Encoded): Bytes {
    assertEncoded(chunk);
    const start = this.offset;
    for (let at = 0; at < chunk.length; this.offset = start + at) {
      if (this.state === 'body' || this.state === 'pem-body') at = this.readBody(chunk, at);
      else if (this.readFrame(codeAt(chunk, at))) at++;
    }
    return this.flush();
  }

  end(): Bytes {
    if (this.state === 'start') this.releaseHeld();
    if (this.state !== 'body' && (this.state !== 'after-pem' || this.held)) {
      const found = this.state === 'data-header' ? 'Unfinished data: URL' : 'Unfinished PEM block';
      throw malformed('TRUNCATED', this.offset, found, 'the text is cut short');
    }
    this.body.end();
    return this.flush();
  }

  private flush(): Bytes {
    const parts = this.parts.splice(0);
    return parts.length === 1 ? parts[0] : concat(parts);
  }

  /** Returns where the digits end in the chunk. */
  private readBody(chunk: Encoded, at: number): number {
    let dash = -1;
    if (this.state === 'pem-body')
      dash = typeof chunk === 'string' ? chunk.indexOf('-', at) : chunk.indexOf(0x2d, at);
    const end = dash < 0 ? chunk.length : dash;
    this.parts.push(this.body.write(cut(chunk, at, end), this.offset));
    if (dash >= 0) this.enter('pem-footer');
    return end;
  }

  private enter(state: State): void {
    this.state = state;
    this.held = '';
  }

  /** What looked like the start of an envelope was digits after all. */
  private releaseHeld(): void {
    this.parts.push(this.body.write(this.held, this.offset - this.held.length));
    this.enter('body');
  }

  /** Reads one character outside the digits. False leaves it for the next state. */
  private readFrame(code: number): boolean {
    const text = this.held + String.fromCharCode(code);
    if (this.state === 'start' || this.state === 'after-pem') return this.readOpening(text, code);
    this.held = text;
    if (this.state === 'pem-footer') this.readFooter(code);
    else if (text.length > MAX_HEADER)
      throw invalidCharacter(code, this.offset, 'the header never ends');
    else if (this.state === 'pem-header') this.readPemHeader(code);
    else if (code === 0x2c) this.closeDataHeader();
    return true;
  }

  private readOpening(text: string, code: number): boolean {
    if (!this.held && isSpace(code)) return true;
    const isFirst = this.state === 'start';
    const mayBePem = (isFirst || this.concatenated) && PEM_BEGIN.startsWith(text);
    if (mayBePem || (isFirst && DATA_SCHEME.startsWith(text.toLowerCase()))) {
      this.held = text;
      if (text === PEM_BEGIN) this.enter('pem-header');
      else if (text.toLowerCase() === DATA_SCHEME) this.enter('data-header');
      return true;
    }
    if (!isFirst) throw invalidCharacter(code, this.offset, 'more follows the PEM block');
    this.releaseHeld();
    return false;
  }

  private readPemHeader(code: number): void {
    if (code < 0x20 || code > 0x7e)
      throw invalidCharacter(code, this.offset, `the BEGIN line ends in ${DASHES}`);
    if (!this.held.endsWith(DASHES)) return;
    this.footer = `${DASHES}END ${this.held}`;
    this.enter('pem-body');
  }

  private readFooter(code: number): void {
    if (!this.footer.startsWith(this.held))
      throw invalidCharacter(code, this.offset, `expected ${this.footer}`);
    if (this.held !== this.footer) return;
    this.body.end();
    this.body = this.createBody();
    this.enter('after-pem');
  }

  private closeDataHeader(): void {
    if (!/; *base64 *,$/i.test(this.held)) {
      throw invalidCharacter(0x2c, this.offset, 'without ";base64" a data: URL is percent-encoded');
    }
    this.enter('body');
  }
}
