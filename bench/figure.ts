export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: '×' | ' ms' | ' MB';
  /** The measurements behind the value. */
  readonly from?: string;
  readonly target?: { readonly atMost: number } | { readonly atLeast: number };
}

const rounded = (value: number): string => String(Number(value.toFixed(value < 1 ? 2 : value < 20 ? 1 : 0)));

export const ratio = (a: number, b: number, unit: 'ms' | 'MB' = 'ms'): Pick<Figure, 'value' | 'unit' | 'from'> => ({
  value: a / b,
  unit: '×',
  from: `${rounded(a)} / ${rounded(b)} ${unit}`,
});

function verdictOf({ value, unit, target }: Figure): [target: string, verdict: string] {
  if (!target) return ['', ''];
  const [bound, isMet] =
    'atMost' in target
      ? [`≤ ${target.atMost}`, value <= target.atMost]
      : [`≥ ${target.atLeast}`, value >= target.atLeast];
  return [bound + unit, isMet ? 'met' : '**missed**'];
}

const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;

/** Prints a Markdown table, each row as soon as it is measured. */
export async function printTable(title: string, figures: Iterable<Figure> | AsyncIterable<Figure>): Promise<void> {
  const headings = ['Figure', 'Result', 'From', 'Target', 'Verdict'];
  console.log(`\n## ${title}\n\n${row(headings)}\n${row(headings.map(() => '---'))}`);
  for await (const figure of figures) {
    console.log(row([figure.name, rounded(figure.value) + figure.unit, figure.from ?? '', ...verdictOf(figure)]));
  }
}
