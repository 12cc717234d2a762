import { applyReplacements } from '../../text/edits';
import type { Span } from '../../text/location';
import { logicalLines, type LogicalLine } from './logical-lines';
import type { TreeParser, Tree } from '../script/tree-sitter';

/** What must stand before and after a line that starts so, for it to parse alone. */
const CONTEXTS: readonly (readonly [RegExp, before: string, after: string])[] = [
  [/^(?:elif|else)\b/, 'if _: _\n', ''],
  [/^(?:except|finally)\b/, 'try: _\n', ''],
  [/^case\b[^]*:/, 'match _:\n ', ''],
  [/^match\b[^]*:$/, '', '\n case _:'],
  [/^@/, '', '\ndef _():'],
];

/** Tree-sitter joins a line that ends like this to the next, and sees no error. */
const DANGLING = /(?:[=+\-/%&|<>~]|(?<!import\s*)\*|(?<![\d.])\.|\b(?:and|or|not|in|is|if|else))$/;

function isValid(parser: TreeParser, line: string): boolean {
  const [, before = '', after = ''] = CONTEXTS.find(([start]) => start.test(line)) ?? [];
  const whole = before + line + after;
  return parser.accepts(whole.endsWith(':') ? `${whole} _` : whole);
}

/** A valid line that keeps a broken one's place in its block, and still rebinds the variable that it assigns. */
function placeholder(line: string, opensBlock: boolean): string {
  const keyword = /^(?:elif|else|except|finally|try|case)\b/.exec(line)?.[0];
  const header = keyword === undefined ? 'if _:' : /^(?:elif|case)$/.test(keyword) ? `${keyword} _:` : `${keyword}:`;
  const assignment = /^[\p{L}_][\p{L}\p{N}_.]* *=(?!=)/u.exec(line)?.[0] ?? '';
  const candidates = opensBlock ? [header, '_'] : [`${assignment}_`, '_'];
  return (candidates.find((candidate) => candidate.length <= line.length) ?? '').padEnd(line.length);
}

/** Parses code with each statement that has a syntax error blanked out, so that it costs no other. */
export function parseRepaired(parser: TreeParser, source: string): { tree: Tree; source: string; broken: Span[] } {
  const lines = logicalLines(source);
  const textOf = ({ start, end }: LogicalLine): string => source.slice(start, end);
  const tree = parser.parse(source);
  const suspects = tree.hasError ? lines : lines.filter((line) => DANGLING.test(textOf(line).slice(-20)));
  const broken = new Set(suspects.filter((line) => !isValid(parser, textOf(line))));
  if (broken.size === 0) return { tree, source, broken: [] };
  const masks = lines.flatMap((line, index) => {
    const opensBlock = (lines[index + 1]?.indent ?? 0) > line.indent;
    return broken.has(line) ? [{ ...line, text: placeholder(textOf(line), opensBlock) }] : [];
  });
  const masked = applyReplacements(source, masks);
  return { tree: parser.parse(masked), source: masked, broken: [...broken] };
}
