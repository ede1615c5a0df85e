/** Whether threads can be given this array with no copy. */
export function isShared({ buffer }: Float64Array): boolean {
  return typeof SharedArrayBuffer !== 'undefined' && buffer instanceof SharedArrayBuffer;
}

/** An array of zeros. It is shared only if the platform allows that, as most web pages do not. */
export function floatArray(length: number, shared = false): Float64Array {
  return shared && typeof SharedArrayBuffer !== 'undefined'
    ? new Float64Array(new SharedArrayBuffer(length * Float64Array.BYTES_PER_ELEMENT))
    : new Float64Array(length);
}
