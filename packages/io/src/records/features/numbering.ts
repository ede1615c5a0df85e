import type { Intake } from '../../tracks/intake.js';

/**
 * Gives ids to the features of one source that have none: `feature 3`. If an earlier source has
 * numbered its features too, these say where they come from: `feature 3 (b.geojson)`.
 */
export function numberingOf(intake: Intake): (at: number) => string {
  let ending: string | undefined;
  return (at) => `${intake.unit} ${at}${(ending ??= claimEnding(intake))}`;
}

/** The first number stands for all of them, so that a million points take one entry. */
function claimEnding(intake: Intake): string {
  const { idUses } = intake.collector;
  for (let copy = 0; ; copy++) {
    // Two sources may have one name.
    const ending = copy === 0 ? '' : ` (${intake.file}${copy > 1 ? `, ${copy}` : ''})`;
    const first = `${intake.unit} 1${ending}`;
    if (idUses.has(first)) continue;
    idUses.set(first, { origin: intake, count: 1 });
    return ending;
  }
}
