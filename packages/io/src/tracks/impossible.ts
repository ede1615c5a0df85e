import { formatCount, prose, type Text } from '@tmtb/core/internal';
import type { Origin } from '../origin.js';
import type { Tally } from './tally.js';

/** Up to this share of a file's positions may be impossible, or else a handful in a short file. */
const RARE = { share: 0.01, handful: 3, shareOfHandful: 0.25 };
/** With so many, there is no need to read on before judging. */
const PLENTY = 1000;
/** Swapped columns put a track that crosses longitude 90 over the pole. Real tracks stay below this. */
const NEAR_POLE = 85;

/** One file's impossible positions. A rare one is dropped; many mean that the file was misread. */
export class ImpossiblePositions {
  private possible = 0;
  private count = 0;
  private nearPole = false;
  private beyondPole = false;
  private first?: { why: Text; at: number };

  constructor(
    readonly origin: Origin,
    private readonly tally: Tally,
  ) {}

  pass(latitude: number): void {
    this.possible++;
    if (Math.abs(latitude) > NEAR_POLE) this.nearPole = true;
  }

  drop(why: Text, latitude: number, at: number): void {
    this.first ??= { why, at };
    this.beyondPole ||= Math.abs(Math.abs(latitude) - 90) < 90 - NEAR_POLE;
    this.tally.drop('impossible position', this.origin, at);
    if (++this.count >= PLENTY) this.checkRare();
  }

  /**
   * @param kept The fixes of all files, which vouch for a short file that is mostly sound.
   * @throws InputError unless they are rare.
   */
  checkRare(kept = this.possible): void {
    const { count, first, origin } = this;
    if (!first) return;
    const all = count + this.possible;
    const among = count < this.possible ? Math.max(all, count + kept) : all;
    const isRare =
      count <= RARE.share * all || (count <= RARE.handful && count < RARE.shareOfHandful * among);
    if (isRare && !(this.nearPole && this.beyondPole)) return;
    const more =
      count > 1 ? ` ${formatCount(count - 1)} more of its positions are impossible.` : '';
    throw origin.fault(prose`${first.why}${more}`, first.at);
  }
}
