/**
 * A list of unbroken stretches of tracks, with no object for each. A stretch begins some fraction
 * along its first leg, and ends some fraction along its last. A leg is numbered by its first fix.
 */
export class Stretches {
  count = 0;
  private data = new Float64Array(64);

  /** How many legs the stretches hold, in whole or in part. */
  get legs(): number {
    let legs = 0;
    for (let i = 0; i < this.count; i++) legs += this.lastLeg(i) - this.firstLeg(i) + 1;
    return legs;
  }

  firstLeg(i: number): number {
    return this.data[4 * i] | 0;
  }

  firstFraction(i: number): number {
    return this.data[4 * i + 1];
  }

  lastLeg(i: number): number {
    return this.data[4 * i + 2] | 0;
  }

  lastFraction(i: number): number {
    return this.data[4 * i + 3];
  }

  push(firstLeg: number, firstFraction: number, lastLeg: number, lastFraction: number): void {
    const at = 4 * this.count++;
    if (at === this.data.length) {
      const larger = new Float64Array(2 * at);
      larger.set(this.data);
      this.data = larger;
    }
    this.data[at] = firstLeg;
    this.data[at + 1] = firstFraction;
    this.extend(lastLeg, lastFraction);
  }

  /** Like `push`, but joins the stretch to the latest one if that ends where it begins. */
  append(firstLeg: number, firstFraction: number, lastLeg: number, lastFraction: number): void {
    const latest = this.count - 1;
    const continues =
      firstFraction === 0 &&
      latest >= 0 &&
      this.lastLeg(latest) === firstLeg - 1 &&
      this.lastFraction(latest) === 1;
    if (continues) this.extend(lastLeg, lastFraction);
    else this.push(firstLeg, firstFraction, lastLeg, lastFraction);
  }

  /** Moves the end of the latest stretch. */
  extend(lastLeg: number, lastFraction: number): void {
    this.data[4 * this.count - 2] = lastLeg;
    this.data[4 * this.count - 1] = lastFraction;
  }

  copy(from: number, to: number): void {
    for (let i = 0; i < 4; i++) this.data[4 * to + i] = this.data[4 * from + i];
  }
}
