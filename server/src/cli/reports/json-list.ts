import { printable } from '../terminal';

/** JSON that is safe on a terminal: `stringify` leaves some control characters as they are. */
export const jsonText = (value: unknown): string => printable(JSON.stringify(value, null, 2), '\n');

/** Writes a JSON document whose one long list is given piece by piece. */
export class JsonList {
  private started = false;

  /** `head` is the document up to the list's opening bracket, and `depth` the number of brackets open after that. */
  constructor(
    private readonly head: string,
    private readonly depth: number,
  ) {}

  add(items: readonly unknown[]): string {
    return items.map((item) => `${this.start(',')}${this.newLine(0)}${this.nested(item, 0)}`).join('');
  }

  /** Closes the list, and adds the other members of the object that holds it. */
  close(members: Readonly<Record<string, unknown>>): string {
    const bracket = this.started ? `${this.newLine(1)}]` : `${this.start('')}]`;
    const rest = Object.entries(members).map(([name, value]) => `"${name}": ${this.nested(value, 1)}`);
    return `${[bracket, ...rest].join(`,${this.newLine(1)}`)}${this.newLine(2)}}`;
  }

  private start(separator: string): string {
    const text = this.started ? separator : `${this.head}[`;
    this.started = true;
    return text;
  }

  private nested(value: unknown, levelsOut: number): string {
    return jsonText(value).replaceAll('\n', this.newLine(levelsOut));
  }

  private newLine(levelsOut: number): string {
    return `\n${'  '.repeat(this.depth - levelsOut)}`;
  }
}
