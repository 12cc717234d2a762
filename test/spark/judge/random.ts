/** A small seeded source of choices (mulberry32), so that one seed always writes the same programs. */
export class Random {
  constructor(private state: number) {}

  fraction() {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), 1 | this.state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  chance = (probability: number) => this.fraction() < probability;

  between = (low: number, high: number) => low + Math.floor(this.fraction() * (high - low + 1));

  /** Spread evenly over orders of magnitude. */
  magnitude = (low: number, high: number) => Math.round(low * (high / low) ** this.fraction());

  pick = <T>(items: readonly T[]): T => items[this.between(0, items.length - 1)];

  some = <T>(items: readonly T[], probability: number) => items.filter(() => this.chance(probability));

  /** Runs one of the options, each as often as its weight says. */
  weighted<T>(...options: [weight: number, make: () => T][]): T {
    let point = this.fraction() * options.reduce((sum, [weight]) => sum + weight, 0);
    return (options.find(([weight]) => (point -= weight) < 0) ?? options[0])[1]();
  }
}
