// The one place where bytes become text.

/** As much of a `TextDecoder` as is used. */
export interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

/** What a decoder puts in place of bytes that are not valid in its encoding. */
export const REPLACEMENT = '\ufffd';

/** The code pages whose standard name is not `windows-` and their number. */
const NAME_OF_CODE_PAGE: Partial<Record<string, string>> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  10000: 'macintosh',
  10007: 'x-mac-cyrillic',
  65001: 'utf-8',
};
const strictUtf8 = new TextDecoder('utf-8', { fatal: true });
const lenientUtf8 = new TextDecoder('utf-8');

/** Undefined unless the bytes are valid UTF-8, which text in other encodings almost never is. */
export function validUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Never fails, so it suits a search for ASCII in bytes that may be cut in mid-character. */
export function looseUtf8(bytes: Uint8Array): string {
  return lenientUtf8.decode(bytes);
}

/**
 * Text that names no encoding: UTF-8 where it is valid as that, and Windows-1252 elsewhere. Each run
 * of bytes beyond ASCII is judged alone, so that an id is the same in a file that mixes the two.
 */
export function decodeText(bytes: Uint8Array): string {
  return (
    validUtf8(bytes) ??
    standardDecoder('windows-1252')
      // Without `stream`, Node 20 decodes 0x80 to 0x9F as Latin-1.
      .decode(bytes, { stream: true })
      .replace(/\P{ASCII}+/gu, (run: string, at: number) => {
        const utf8 = looseUtf8(bytes.subarray(at, at + run.length));
        return utf8.includes(REPLACEMENT) ? run : utf8;
      })
  );
}

/** @throws RangeError unless the WHATWG Encoding Standard has this name. */
export function standardDecoder(name: string): Decoder {
  return new TextDecoder(name);
}

/** For a standard name, or a code page as `1251`, `cp850` or `ANSI 932`. Undefined if unknown. */
export async function decoderNamed(name: string): Promise<Decoder | undefined> {
  const page = /^(?:ansi|cp|oem|ibm|windows)?[ -]?(\d+)$/i.exec(name)?.[1];
  const standardName =
    page && (NAME_OF_CODE_PAGE[page] ?? `windows-${page}`.replace(/^windows-8859/, 'iso-8859-'));
  try {
    return standardDecoder(standardName ?? name);
  } catch {
    return page ? dosDecoder(`cp${page}`) : undefined;
  }
}

/** The standard omits the DOS code pages. iconv-lite's decoders need Node, but its tables do not. */
async function dosDecoder(encoding: string): Promise<Decoder | undefined> {
  // @ts-expect-error -- iconv-lite declares no types for its tables.
  const tables = (await import('iconv-lite/encodings/sbcs-data-generated.js')) as {
    default: Partial<Record<string, { chars?: string }>>;
  };
  const upperHalf = tables.default[encoding]?.chars;
  if (upperHalf?.length !== 128) return undefined;
  const characters = [...String.fromCharCode(...Array(128).keys()), ...upperHalf];
  return {
    encoding,
    decode: (bytes = new Uint8Array()) => Array.from(bytes, (byte) => characters[byte]).join(''),
  };
}
