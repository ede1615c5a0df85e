import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { pickedItems, type Item } from './input.js';

type Props = JSX.IntrinsicElements['button'] & { readonly onFiles: (items: Item[]) => void };

/** A button that opens the browser's dialog for choosing files. */
export function FileButton({ onFiles, ...button }: Props): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button {...button} onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          onFiles(pickedItems(currentTarget.files ?? []));
          // So that the same file can be chosen again, once it has been corrected.
          currentTarget.value = '';
        }}
      />
    </>
  );
}
