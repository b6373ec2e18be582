// The functions that generated Python may call. Only those that it uses are written out.
import { BEST_FIT, OWN_1252 } from '../mistakes/best-fit.ts';
import { SIGNATURE_NAME } from '../mistakes/query.ts';
import { quoteText } from './language.ts';

export function pythonHelpers(): Record<string, string> {
  return {
    BLANKS: String.raw`# What JavaScript's trim takes off.
BLANKS = '\t\n\v\f\r \xa0\u1680\u2028\u2029\u202f\u205f\u3000\ufeff' + ''.join(map(chr, range(0x2000, 0x200b)))`,

    compute: `def compute(data, operation):
    return operation(int.from_bytes(data, 'big'), len(data) * 8).to_bytes(len(data), 'big')`,

    best_fit: `def best_fit(text):
    table = dict(zip(${BEST_FIT.map((each) => quoteText(each, (code) => `\\u${code.toString(16).padStart(4, '0')}`)).join(', ')}))
    return re.sub('[^\\\\0-\\\\x7f\\\\xa0-\\\\xff${quoteText(OWN_1252, (code) => `\\x${code.toString(16)}`).slice(1, -1)}]', lambda found: table.get(found[0], '??' if found[0] > '\\uffff' else '?'), text)`,

    from_hex: String.raw`def from_hex(text):
    groups = re.findall('[0-9a-fA-F]+', re.sub(r'(?i)0x|\\x', ' ', text))
    return bytes.fromhex(''.join(group.zfill(2) for group in groups))`,

    from_odd_hex: `def from_odd_hex(text, pattern, replacement):
    digits = re.sub('^0[xX]', '', text.strip(BLANKS))
    return bytes.fromhex(re.sub(pattern, replacement, digits) if len(digits) % 2 else digits)`,

    from_base64: `def from_base64(text):
    digits = re.sub('[^A-Za-z0-9+/_-]', '', text.partition('=')[0])
    return base64.urlsafe_b64decode(digits + 'A' * (-len(digits) % 4))[:len(digits) * 6 // 8]`,

    fewest_bytes: `def fewest_bytes(number):
    bits = (~number).bit_length() + 1 if number < 0 else number.bit_length()
    return number.to_bytes(max(1, (bits + 7) // 8), 'big', signed=number < 0)`,

    percent_encode: `def percent_encode(data, kept, space, upper=True):
    spell = lambda found: space if found[0] == ' ' else ('%%%02X' if upper else '%%%02x') % ord(found[0])
    return re.sub('[^A-Za-z0-9' + kept + ']', spell, data.decode('latin-1'))`,

    unescape_typed: String.raw`def unescape_typed(text):
    named = {'n': '\n', 'r': '\r', 't': '\t', '0': '\0'}
    spell = lambda found: chr(int(found[1], 16)) if found[1] else named.get(found[2], found[2])
    text = re.sub(r"""\\(?:u([0-9a-fA-F]{4})|([nrt0\\"'/]))""", spell, text)
    return text.encode('utf-16', 'surrogatepass').decode('utf-16', 'replace')`,

    unescape_html: `def unescape_html(text):
    named = {'amp': '&', 'lt': '<', 'gt': '>', 'quot': '"', 'apos': "'"}
    spell = lambda found: named.get(found[1]) or chr(int(found[2]) if found[2] else int(found[3], 16))
    return re.sub('&(?:(amp|lt|gt|quot|apos)|#([0-9]{1,5})|#x([0-9a-fA-F]{1,4}));', spell, text)`,

    json_tokens: String.raw`def json_tokens(text):
    return re.findall(r'"(?:\\.|[^"\\])*"|[^\s,:\[\]{}"]+|[\[\]{}]', text.strip(BLANKS))[::-1]`,

    read_pairs: String.raw`# What comes before the parameters, and each name and value. JSON gives paths such as items.0.id.
def read_pairs(text, is_decoded):
    text, leaves = text.strip(BLANKS), {}

    def read(tokens, path):
        start, at = tokens.pop(), 0
        while start in ('[', '{') and tokens[-1] not in (']', '}'):
            read(tokens, path + [json.loads(tokens.pop()) if start == '{' else str(at)])
            at += 1
        if start in ('[', '{'):
            tokens.pop()
        else:
            leaves['.'.join(path)] = json.loads(start) if start[0] == '"' else start

    def decode(part):
        try:
            return urllib.parse.unquote_plus(part, errors='strict') if is_decoded else part
        except UnicodeDecodeError:
            return part

    if re.match(r'\{\s*["}]', text):
        read(json_tokens(text), [])
        return '', list(leaves.items())
    start, query = re.fullmatch(r'([^?=&]*\?|)([^=&]+=.*)', text).groups()
    return start, [tuple(map(decode, pair.partition('=')[::2])) for pair in query.split('&')]`,

    write_form: `def write_form(text, *style):
    pairs = urllib.parse.parse_qsl(text, keep_blank_values=True)
    return '&'.join('='.join(percent_encode(part.encode(), *style) for part in pair) for pair in pairs)`,

    write_query: `def write_query(text, sort=None, escapes=None, equals='=', separator='&'):
    start, pairs = read_pairs(text, escapes)
    space = {'strict': '%20', 'form': '+'}.get(escapes)
    pairs = [pair for pair in pairs if not re.fullmatch('(?ai)${SIGNATURE_NAME.source}', pair[0])]
    if sort == 'names':
        pairs.sort(key=lambda pair: pair[0].encode('utf-16-be'))
    if space:
        pairs = [[percent_encode(part.encode(), '_.~-', space) for part in pair] for pair in pairs]
    if sort in ('pairs', 'once'):
        pairs.sort(key=lambda pair: [part.encode('utf-16-be') for part in pair])
    items = [('' if equals is None else name + equals) + value for name, value in pairs]
    return start + separator.join(dict.fromkeys(items) if sort == 'once' else items)`,

    write_json: String.raw`# Works on the source text, so that a value keeps its spelling unless it is told otherwise.
def write_json(text, comma, colon, indent='', sort_depth=0, string=str, scalar=str,
               inline_arrays=False, indexes_first=False, as_arrays=False, drops_nulls=False):
    tokens = json_tokens(text)
    rank = lambda name: min(int(name) if re.fullmatch('0|[1-9][0-9]{0,9}', str(name)) else 2**32, 2**32 - 1)

    def write(depth, margin):
        first = tokens.pop()
        if first not in ('[', '{'):
            return string(first) if first[0] == '"' else scalar(first)
        is_inline = inline_arrays and first == '['
        inner = margin if is_inline else margin + indent
        items = {}
        while tokens[-1] not in (']', '}'):
            name = tokens.pop() if first == '{' else ''
            items[json.loads(name) if name else len(items)] = name and string(name) + colon, write(depth + 1, inner)
        tokens.pop()
        names = sorted(items, key=rank) if indexes_first else list(items)
        if first == '{' and depth < sort_depth:
            names.sort(key=lambda name: name.encode('utf-16-be'))
        start, end = '[]' if first == '[' or as_arrays and names == list(map(str, range(len(names)))) else '{}'
        written = [(name if start == '{' else '') + value for name, value in map(items.get, names) if not (drops_nulls and name and value == 'null')]
        if not written:
            return start + ' ' * inline_arrays + end
        if is_inline:
            return '[ ' + ', '.join(written) + ' ]'
        return start + inner + (comma + inner).join(written) + margin + end if indent else start + comma.join(written) + end

    return write(0, '\n')`,

    escape_json: String.raw`# Writes a JSON string again, and also escapes the characters that the pattern matches.
def escape_json(source, pattern, upper=False):
    def spell(found):
        units = found[2] or found[1] and found[1][-1].encode('utf-16-be').hex(' ', 2)
        if not units or found[1] == '/':
            return '\\/' if units else found[0]
        return ''.join('\\u' + unit for unit in (units.upper() if upper else units).split())

    pattern = pattern.replace(r'\uffff', r'\U0010ffff').replace(r'\ud800-\udfff', r'\U00010000-\U0010ffff')
    return re.sub('(' + pattern + r')|\\u(....)|\\.', spell, json.dumps(json.loads(source), ensure_ascii=False))`,

    format_float: `# Writes a number again, with an exponent only outside the powers of ten that are given.
def format_float(source, least, below, whole, single, exponent, width, zero, integers):
    if source[0] in 'tfn' or not (integers or re.search('[.eE]', source)):
        return '0' if source == '-0' else source
    if float(source) == 0:
        return zero if source[0] == '-' else '0' + whole
    value = decimal.Decimal(repr(float(source))).normalize()
    digits, power = format(value, 'e').split('e')
    if least <= int(power) < below:
        return format(value, 'f') + (whole if value == int(value) else '')
    mark = exponent[0] + '-' if int(power) < 0 else exponent
    return digits + ('' if '.' in digits else single) + mark + power[1:].zfill(width)`,

    crc: `def crc(data, width, poly, init, refin, refout, xorout):
    reflect = lambda number, bits: int(format(number, '0%db' % bits)[::-1], 2)
    register = init
    for byte in data:
        for bit in format(reflect(byte, 8) if refin else byte, '08b'):
            carry = (register >> (width - 1)) ^ int(bit)
            register = (register << 1) % 2**width ^ (poly if carry else 0)
    return ((reflect(register, width) if refout else register) ^ xorout).to_bytes((width + 7) // 8, 'big')`,

    md4: `# MD4 (RFC 1320), which hashlib lacks with OpenSSL 3.
def md4(data):
    data += b'\\x80' + bytes((55 - len(data)) % 64) + struct.pack('<Q', len(data) * 8)
    rounds = [
        (lambda b, c, d: b & c | ~b & d, 0, range(16), (3, 7, 11, 19)),
        (lambda b, c, d: b & c | b & d | c & d, 0x5a827999, [at % 4 * 4 + at // 4 for at in range(16)], (3, 5, 9, 13)),
        (lambda b, c, d: b ^ c ^ d, 0x6ed9eba1, (0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15), (3, 9, 11, 15)),
    ]
    state = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476]
    for words in struct.iter_unpack('<16I', data):
        a, b, c, d = state
        for mix, constant, order, shifts in rounds:
            for index, shift in zip(order, shifts * 4):
                total = (a + mix(b, c, d) + words[index] + constant) % 2**32
                a, b, c, d = d, (total << shift | total >> (32 - shift)) % 2**32, b, c
        state = [(old + new) % 2**32 for old, new in zip(state, (a, b, c, d))]
    return struct.pack('<4I', *state)`,

    murmur3_32: `def murmur3_32(data, state):
    rotate = lambda word, bits: (word << bits | word >> (32 - bits)) % 2**32
    for at in range(0, len(data), 4):
        word = int.from_bytes(data[at:at + 4], 'little')
        state ^= rotate(word * 0xcc9e2d51 % 2**32, 15) * 0x1b873593 % 2**32
        if at + 4 <= len(data):
            state = (rotate(state, 13) * 5 + 0xe6546b64) % 2**32
    state ^= len(data) % 2**32
    for shift, factor in (16, 0x85ebca6b), (13, 0xc2b2ae35), (16, 1):
        state = (state ^ state >> shift) * factor % 2**32
    return state.to_bytes(4, 'big')`,

    posix_cksum: `def posix_cksum(data):
    length = len(data).to_bytes((len(data).bit_length() + 7) // 8, 'little')
    return crc(data + length, 32, 0x04c11db7, 0, False, False, 0xffffffff)`,

    s3_etag: `def s3_etag(data, part_size):
    parts = [hashlib.md5(data[at:at + part_size]).digest() for at in range(0, len(data) or 1, part_size)]
    return hashlib.md5(b''.join(parts)).digest() + len(parts).to_bytes(4, 'big')`,

    hmac_of: `# HMAC (RFC 2104) over a hash that hashlib lacks.
def hmac_of(hash_of, block_size, key, data):
    key = (hash_of(key) if len(key) > block_size else key).ljust(block_size, bytes(1))
    inner = hash_of(bytes(byte ^ 0x36 for byte in key) + data)
    return hash_of(bytes(byte ^ 0x5c for byte in key) + inner)`,

    xb: `# Python's standard library lacks this algorithm or notation, so the xb command supplies it.
def xb(data, *words):
    return subprocess.run(['xb', *words], input=data, capture_output=True, check=True).stdout.decode().strip()`,

    lay_out: `# Puts each unit where the layout has a "#". A layout with too few repeats.
def lay_out(units, layout):
    *gaps, last = layout.split('#')
    text = ''.join((last if at and at % len(gaps) == 0 else '') + gaps[at % len(gaps)] + str(unit) for at, unit in enumerate(units))
    return text + (last if len(units) == len(gaps) else '')`,
  };
}
