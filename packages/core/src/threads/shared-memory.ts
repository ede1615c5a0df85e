/** Memory that is sent to other threads without a copy, where the platform has that. Most web pages do not. */
export function sharedMemory(bytes: number): ArrayBufferLike {
  return new (globalThis.SharedArrayBuffer ?? ArrayBuffer)(bytes);
}

export function floatArray(length: number, shared: boolean): Float64Array {
  const bytes = length * Float64Array.BYTES_PER_ELEMENT;
  return shared ? new Float64Array(sharedMemory(bytes)) : new Float64Array(length);
}

export function isShared({ buffer }: Float64Array): boolean {
  return typeof SharedArrayBuffer !== 'undefined' && buffer instanceof SharedArrayBuffer;
}
