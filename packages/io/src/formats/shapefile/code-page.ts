import { decodeText, decoderNamed, validUtf8 } from '../../sources/encoding.js';

export type Decode = (bytes: Uint8Array) => string;

/** The values of a .dbf's language byte that stand for each code page but Windows-1252. */
const LANGUAGE_BYTES: Record<string, readonly number[]> = {
  437: [0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b],
  737: [0x6a, 0x86],
  850: [0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37],
  852: [0x1f, 0x22, 0x23, 0x40, 0x64, 0x87],
  857: [0x6b, 0x88],
  860: [0x24],
  861: [0x67],
  863: [0x1c, 0x6c],
  865: [0x08, 0x17, 0x66],
  866: [0x26, 0x65],
  874: [0x50, 0x7c],
  932: [0x13, 0x7b],
  936: [0x4d, 0x7a],
  949: [0x4e, 0x79],
  950: [0x4f, 0x78],
  1250: [0xc8],
  1251: [0xc9],
  1253: [0xcb],
  1254: [0xca],
  1255: [0x7d],
  1256: [0x7e],
  1257: [0xcc],
  10000: [0x04],
  10007: [0x96],
};

/** Decodes by the code page of the .cpg file, or else of the language byte, or else the one given. */
export async function decoderFor(cpg: string, languageByte: number, given = ''): Promise<Decode> {
  const language = Object.keys(LANGUAGE_BYTES).find((page) =>
    LANGUAGE_BYTES[page].includes(languageByte),
  );
  const decoder =
    (await decoderNamed(cpg)) ??
    (await decoderNamed(language ?? '')) ??
    (await decoderNamed(given));
  if (!decoder || /^(utf|windows-1252)/.test(decoder.encoding)) return decodeText;
  // Programs that write UTF-8 often leave the language byte of a DOS code page in place.
  const isDos = decoder.encoding.startsWith('cp');
  return (bytes) => (isDos ? validUtf8(bytes) : undefined) ?? decoder.decode(bytes);
}
