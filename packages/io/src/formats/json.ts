import { concat, type Peeked } from '../bytes/chunks.js';
import { decodeText } from '../bytes/encoding.js';
import { collectFeatures } from '../features/collect.js';
import { Origin } from '../origin.js';
import type { Collector } from '../tracks/collector.js';

/** The text is parsed whole, and its objects take several times its size. */
const LARGEST_MEGABYTES = 256;
const RECORD_SEPARATOR = '\x1e';

/** GeoJSON: one value, or one on each line. */
export async function readJson(
  { chunks }: Peeked,
  origin: Origin,
  collector: Collector,
): Promise<void> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    pieces.push(chunk);
    size += chunk.length;
    if (size > LARGEST_MEGABYTES * 2 ** 20) {
      throw origin.fault(
        `GeoJSON over ${LARGEST_MEGABYTES} MB cannot be read. Split it, or save it as CSV, which has no limit.`,
      );
    }
  }
  const value = parse(decodeText(concat(pieces.splice(0))), origin);
  collectFeatures(value, new Origin(origin.file, 'feature'), collector);
}

function parse(text: string, origin: Origin): unknown {
  const whole = attempt(text);
  if (!(whole instanceof SyntaxError)) return whole;
  const lines = text.replaceAll(RECORD_SEPARATOR, '').split(/\r\n?|\n/);
  const first = lines.find((line) => line.trim()) ?? '';
  if (attempt(first) instanceof SyntaxError) throw invalid(whole, text, origin, 1);
  return lines.flatMap((line, index) => {
    const value = line.trim() ? attempt(line) : [];
    if (value instanceof SyntaxError) throw invalid(value, line, origin, index + 1);
    return value;
  });
}

function attempt(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (error instanceof SyntaxError) return error;
    throw error;
  }
}

function invalid({ message }: SyntaxError, text: string, origin: Origin, firstLine: number): Error {
  const position = Number(/position (\d+)/.exec(message)?.[1]);
  const cutShort = position >= text.trimEnd().length || /end of|unterminated/i.test(message);
  const known = cutShort || position >= 0 || firstLine > 1;
  const before = cutShort ? text.trimEnd() : text.slice(0, position);
  const line = known ? firstLine + before.split('\n').length - 1 : undefined;
  return origin.fault(
    cutShort
      ? 'the JSON stops before it is complete. The file may be truncated.'
      : `this is not valid JSON (${message.replace(/\s+/g, ' ')}).`,
    line,
  );
}
