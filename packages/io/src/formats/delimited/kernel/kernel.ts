import { leastCells, type Layout, type Scanned } from './layout.js';

type Address = 'KINDS' | 'TEXT' | 'NUMBERS' | 'NUMBERS_STRIDE' | 'GROUPS' | 'STARTS';

interface Exports extends Record<Address | 'numbering', { readonly value: number }> {
  readonly memory: WebAssembly.Memory;
  scan(length: number, delimiter: number, mark: number, leastCells: number): number;
}

const KEY_ARRAY = 3;

let loading: Promise<Kernel | undefined> | undefined;

/** This thread's kernel. Undefined where WebAssembly with SIMD is absent or forbidden. */
export function loadKernel(): Promise<Kernel | undefined> {
  return (loading ??= import('./wasm.js').then(async ({ WASM }) => {
    try {
      const binary = Uint8Array.from(atob(WASM), (char) => char.charCodeAt(0));
      const { instance } = await WebAssembly.instantiate(binary);
      return new Kernel(instance.exports as unknown as Exports);
    } catch {
      return undefined;
    }
  }));
}

/** The scanner of regular rows, whose source is packages/kernel. */
export class Kernel {
  private readonly memory: Uint8Array;
  private plannedColumns = 0;

  constructor(private readonly exports: Exports) {
    this.memory = new Uint8Array(exports.memory.buffer);
  }

  /** The arrays are the kernel's own, and hold only until it scans again. */
  scan(piece: Uint8Array, layout: Layout): Scanned {
    const { exports, memory } = this;
    const { KINDS, TEXT, NUMBERS, NUMBERS_STRIDE, GROUPS, STARTS } = exports;
    const { kinds, delimiter, decimalMark, dimension, hasKey } = layout;
    memory.fill(0, KINDS.value, KINDS.value + this.plannedColumns).set(kinds, KINDS.value);
    this.plannedColumns = kinds.length;
    memory.set(piece, TEXT.value);

    const [between, mark] = [delimiter.charCodeAt(0), decimalMark.charCodeAt(0)];
    const length = exports.scan(piece.length, between, mark, leastCells(layout));
    const numbers = (array: number): Float64Array =>
      new Float64Array(memory.buffer, NUMBERS.value + array * NUMBERS_STRIDE.value, length);
    return {
      length,
      coordinates: Array.from({ length: dimension }, (_, axis) => numbers(axis)),
      keys: hasKey ? numbers(KEY_ARRAY) : undefined,
      groups: new Int32Array(memory.buffer, GROUPS.value, length),
      starts: new Int32Array(memory.buffer, STARTS.value, length + 1),
      numbering: String(exports.numbering.value),
    };
  }
}
