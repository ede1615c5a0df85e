export interface ColumnChoice {
  /** A name or a 1-based number, as the readers take it. */
  readonly value: string;
  readonly label: string;
}

/** The columns of every file, each once. */
export function columnChoicesOf(headers: readonly (readonly string[])[]): ColumnChoice[] {
  const choices = headers.flatMap((names) =>
    isData(names)
      ? names.map((cell, i) => ({ value: String(i + 1), label: `column ${i + 1} (${cell})` }))
      : names.filter(Boolean).map((name) => ({ value: name, label: name })),
  );
  return [...new Map(choices.map((choice) => [choice.value, choice])).values()];
}

/**
 * Whether a table begins without a header, so that its first row holds a position. Its columns must
 * then go by number: by name, that row would be lost as the header.
 */
function isData(cells: readonly string[]): boolean {
  return cells.filter((cell) => /^[-+]?\d[\d.,]*(e[-+]?\d+)?$/i.test(cell.trim())).length >= 2;
}
