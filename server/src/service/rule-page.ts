import type { Rule, Threshold } from '../rules/rule';
import { formatBytes, formatCount } from '../support/bytes';

const DEFAULTS: Record<Threshold['unit'], (value: number) => string> = {
  bytes: formatBytes,
  count: formatCount,
  ratio: String,
};

/** A rule's documentation as Markdown, for the command line, the editor and docs/rules/. */
export function rulePage(rule: Rule): string {
  const { finds, why, before, after, configuration, statistics, turnOff } = rule.page;
  const blocks = [
    `# ${rule.name}`,
    '## What it finds',
    finds,
    '## Why it matters',
    why,
    '## Example',
    ...fileBlocks('joinsight.json', configuration),
    ...fileBlocks('joinsight.stats.json', statistics),
    'Before:',
    fenced('python', before),
    'After:',
    fenced('python', after),
    ...thresholdBlocks(rule),
    '## When to turn it off',
    turnOff,
    `Write \`# joinsight: ignore[${rule.name}]\` for one statement, \`# joinsight: ignore-file[${rule.name}]\` for a ` +
      `file, or \`"rules": { "${rule.name}": "off" }\` in \`joinsight.json\`.`,
  ];
  return `${blocks.map((block) => block.trim()).join('\n\n')}\n`;
}

const fenced = (language: string, code: string): string => `\`\`\`${language}\n${code.trim()}\n\`\`\``;

const fileBlocks = (name: string, content: object | undefined): string[] =>
  content ? [`With this \`${name}\`:`, fenced('json', compactJson(content, ''))] : [];

/** JSON that breaks only the objects that are too long for a line. */
function compactJson(value: unknown, indent: string): string {
  const flat = JSON.stringify(value, null, 1).replace(/\n\s*/g, ' ');
  if (flat.length <= 80 || typeof value !== 'object' || value === null || Array.isArray(value)) return flat;
  const inner = `${indent}  `;
  const members = Object.entries(value).map(([key, member]) => `${JSON.stringify(key)}: ${compactJson(member, inner)}`);
  return `{\n${inner}${members.join(`,\n${inner}`)}\n${indent}}`;
}

function thresholdBlocks({ name, thresholds = {} }: Rule): string[] {
  const items = Object.entries(thresholds).map(
    ([key, threshold]) => `- \`${key}\` (default ${DEFAULTS[threshold.unit](threshold.default)}): ${threshold.meaning}`,
  );
  if (items.length === 0) return [];
  return [
    '## Thresholds',
    `Set these under \`"thresholds": { "${name}": { … } }\` in \`joinsight.json\`.`,
    items.join('\n'),
  ];
}
