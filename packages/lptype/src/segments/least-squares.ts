/**
 * One Givens rotation: folds `row` into `pivot` so that `row[column]` becomes 0. Unlike normal
 * equations, it stays accurate when rows differ in size by many orders of magnitude.
 */
export function eliminate(row: Float64Array, pivot: Float64Array, column: number): void {
  if (row[column] === 0) return;
  const length = Math.sqrt(pivot[column] * pivot[column] + row[column] * row[column]);
  const cosine = pivot[column] / length;
  const sine = row[column] / length;
  for (let k = column; k < row.length; k++) {
    const kept = pivot[k];
    pivot[k] = cosine * kept + sine * row[k];
    row[k] = cosine * row[k] - sine * kept;
  }
}

/** The unknown at `column`, from its triangular row and the unknowns after it. */
export function backSubstitute(
  pivot: Float64Array,
  unknowns: Float64Array,
  column: number,
  rightSide: number,
): number {
  if (pivot[column] === 0) return 0;
  let rest = rightSide;
  for (let k = column + 1; k < unknowns.length; k++) rest -= pivot[k] * unknowns[k];
  return rest / pivot[column];
}
