import { Unreadable } from './unreadable.ts';

const MARKS = { fffe: 'utf-16le', feff: 'utf-16be', efbb: 'utf-8' } as Record<string, string>;
const LEGACY = 'Windows-1252';

/** Without a byte-order mark, UTF-16 shows in the zeros beside its digits and separators. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const zeros = [0, 0];
  const start = bytes.subarray(0, 2000);
  for (const [index, byte] of start.entries()) if (byte === 0) zeros[index % 2]++;
  if (Math.max(...zeros) * 8 < start.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeAs(encoding: string, bytes: Buffer): string | null {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1 and loses the curly inch mark.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
}

/** A byte-order mark decides; then the encoding asked for; then UTF-16 or UTF-8, if the bytes are that. */
export function decodeText(bytes: Buffer, encoding?: string): { text: string; assumedEncoding?: string } {
  if (/^(fffe0000|0000feff)/.test(bytes.toString('hex', 0, 4))) throw new Unreadable({ code: 'bad-encoding' });
  const known = MARKS[bytes.toString('hex', 0, 2)] ?? encoding ?? unmarkedUtf16(bytes);
  const text = decodeAs(known ?? 'utf-8', bytes);
  if (text !== null) return { text };
  // UTF-8 with a stray byte would have every accent garbled, so it is refused.
  const isMostlyUtf8 = /[a-z]\xc3[\xa0-\xbf]/i.test(bytes.toString('latin1'));
  const legacy = known || isMostlyUtf8 ? null : decodeAs(LEGACY, bytes);
  if (legacy === null) throw new Unreadable({ code: 'bad-encoding' });
  return { text: legacy, assumedEncoding: LEGACY };
}
