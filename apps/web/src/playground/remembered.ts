import { effect, signal, type Signal } from '@preact/signals';

/** A signal that outlasts a reload and a visit to another page, for as long as the tab is open. */
export function remembered<T>(name: string, initial: T): Signal<T> {
  const key = `tmtb-playground-${name}`;
  const kept = signal(initial);
  withStorage(
    (storage) => (kept.value = (JSON.parse(storage.getItem(key) ?? 'null') as T) ?? initial),
  );
  effect(() => withStorage((storage) => storage.setItem(key, JSON.stringify(kept.value))));
  return kept;
}

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(sessionStorage);
  } catch {
    // A browser may forbid storage. The playground works without it.
  }
}
