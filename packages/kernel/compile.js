import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

/** The compiled kernel is kept in io's source, so that building tmtb needs no compiler of 100 MB. */
export const TARGET = new URL('../io/src/formats/delimited/kernel/wasm.ts', import.meta.url);

/**
 * The text that belongs in `TARGET`.
 * @returns {Promise<string>}
 */
export async function compile() {
  let binary = new Uint8Array();
  const flags = '-O3 --noAssert --runtime stub --enable simd --initialMemory 640 -o kernel.wasm';
  const { error, stderr } = await asc.main(
    ['src/scan.ts', '--baseDir', fileURLToPath(new URL('.', import.meta.url))].concat(
      flags.split(' '),
    ),
    { writeFile: (_, contents) => void (binary = contents) },
  );
  if (error) throw new Error(stderr.toString(), { cause: error });
  const base64 = Buffer.from(binary).toString('base64');
  return `// Compiled from packages/kernel by \`pnpm --filter=@tmtb/kernel run write\`.\nexport const WASM: string =\n  '${base64}';\n`;
}
