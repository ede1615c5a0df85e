/** Who is a case, and who may be compared with whom. Each list has a value for each track. */
export interface Study {
  readonly isCase: readonly boolean[];
  /** Tracks with one value are one witness, as a household is. */
  readonly group?: readonly unknown[];
  /** Labels are compared and shuffled only among tracks with one value. */
  readonly strata?: readonly unknown[];
}

/** The labels of one group, cut by stratum. For a group with one label, that may be a single cell. */
export type Card = Uint8Array[];

/** Groups that may trade labels. A shuffle deals the cards out among them. */
export interface Block {
  /** Each group's tracks, cut by stratum. The groups with cases come first. */
  readonly groups: readonly (readonly (readonly number[])[])[];
  /** One for each group with a case, with alike cards together. */
  readonly cards: readonly Card[];
}

/**
 * The shuffles that a study allows. If no place makes anyone sick, each is as likely as the truth.
 *
 * Where every group is sick or well as a whole, any two groups of a stratum may trade labels. Where
 * some group holds both, a larger group is likelier to hold a case. So groups then trade only with
 * those of their own size, and the members of a group also trade among themselves.
 */
export class Design {
  readonly blocks: readonly Block[];
  /** Whether some group holds both cases and controls. */
  readonly isMixed: boolean;
  /** For each track, its share of one witness. It is 0 if no shuffle changes its label. */
  readonly weights: Float64Array;
  /** For each track, the share of all shuffles in which it is a case. */
  readonly chances: Float64Array;

  constructor({ isCase, group, strata }: Study) {
    const stratumOf = numbered(strata ?? isCase.map(() => 0));
    const groupOf = numbered(group ?? [...isCase.keys()]);
    const inOrder = [...isCase.keys()].sort((a, b) => stratumOf[a] - stratumOf[b]);
    const groups = groupBy(inOrder, (track) => groupOf[track]).map((tracks) =>
      groupBy(tracks, (track) => stratumOf[track]),
    );
    const casesIn = (tracks: readonly number[]): number => tracks.filter((t) => isCase[t]).length;
    const isMixed = groups.some((cells) => casesIn(cells.flat()) % cells.flat().length > 0);
    const shapeOf = (cells: number[][]): string =>
      cells.map((cell) => `${stratumOf[cell[0]]} ${isMixed ? cell.length : ''}`).join();
    const cardOf = (cells: number[][]): Card =>
      cells.map((cell) =>
        isMixed ? Uint8Array.from(cell, (t) => +isCase[t]).sort() : Uint8Array.of(1),
      );

    this.isMixed = isMixed;
    this.weights = new Float64Array(isCase.length);
    this.chances = new Float64Array(isCase.length);
    this.blocks = groupBy(groups, shapeOf).map((alike) => {
      const [sick, well] = [true, false].map((has) =>
        alike.filter((cells) => casesIn(cells.flat()) > 0 === has),
      );
      const cards = groupBy(sick.map(cardOf), kindOf).flat();
      alike[0].forEach((_, cell) => {
        const shares = cards.map((card) => card[cell].reduce((a, b) => a + b) / card[cell].length);
        const chance = shares.reduce((a, b) => a + b, 0) / alike.length;
        for (const cells of alike) {
          const weight = chance % 1 > 0 ? 1 / cells.flat().length : 0;
          for (const track of cells[cell])
            [this.chances[track], this.weights[track]] = [chance, weight];
        }
      });
      return { groups: [...sick, ...well], cards };
    });
  }

  /** Whether each track stands alone, and may trade with any other. */
  get isPlain(): boolean {
    return this.blocks.length === 1 && this.blocks[0].groups.length === this.weights.length;
  }
}

/** Cards of one kind have as many cases in each cell. */
export function kindOf(card: Card): string {
  return card.map((cell) => cell.reduce((a, b) => a + b)).join();
}

/** The values as numbers from 0, in the order in which they first come. */
function numbered(values: readonly unknown[]): number[] {
  const numbers = new Map<unknown, number>();
  for (const value of values) numbers.set(value, numbers.get(value) ?? numbers.size);
  return values.map((value) => numbers.get(value) as number);
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}
