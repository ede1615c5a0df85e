// What the least and greatest values of a row group show, without any of its rows being read.
import type { ColumnMetaData, SchemaElement } from 'hyparquet';

/** Text whose order as bytes is its order in JavaScript, and that trimming leaves as it begins. */
const PLAIN_TEXT = /^[!-~][ -~]*$/;

/** Undefined unless every row has a value. Times are milliseconds. */
export function rangeOf(metadata: ColumnMetaData | undefined): [number, number] | undefined {
  const [least, greatest] = endsOf(metadata).map((end) =>
    end instanceof Date || typeof end === 'number' || typeof end === 'bigint' ? Number(end) : NaN,
  );
  return least <= greatest ? [least, greatest] : undefined;
}

/** Whether every row has an id, and surely none has one of these. */
export function holdsNoneOf(
  ids: readonly string[],
  { type, converted_type, logical_type }: SchemaElement,
  metadata: ColumnMetaData | undefined,
): boolean {
  const [least, greatest] = endsOf(metadata);
  const kind = logical_type?.type ?? converted_type ?? type ?? '';
  if (typeof least === 'string' && typeof greatest === 'string') {
    if (!/^(STRING|UTF8)$/.test(kind) || ![least, greatest].every((end) => PLAIN_TEXT.test(end))) {
      return false;
    }
    // Spaces after an id are trimmed, but sort after it. Its two Unicode forms sort apart.
    const forms = ids.flatMap((id) => [id.normalize('NFC'), id.normalize('NFD')]);
    return forms.every((id) => id > greatest || (id < least && !least.startsWith(id)));
  }
  if (least === undefined || greatest === undefined || !/^U?INT(?!96|ERVAL)/.test(kind))
    return false;
  return ids.every(
    (id) =>
      !/^-?\d+$/.test(id) || BigInt(id) < (least as bigint) || BigInt(id) > (greatest as bigint),
  );
}

/** The older fields `min` and `max` were ordered in more than one way, and are not trusted. */
function endsOf(metadata: ColumnMetaData | undefined): unknown[] {
  const { null_count, min_value, max_value } = metadata?.statistics ?? {};
  return null_count === 0n ? [min_value, max_value] : [];
}
