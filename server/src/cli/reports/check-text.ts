import type { Finding } from '../../service/findings';
import { preferredFix } from '../../service/fix-all';
import { counted } from '../../support/bytes';
import type { Severity } from '../../workspace/environment';
import { printable, type Style } from '../terminal';
import { block, codeFrame, heading, paragraph, skippedLines } from './layout';
import { placeLabel, placeOf, type AnalysedFile, type Report } from './report';

const SEVERITIES = {
  error: { colour: 'red', noun: 'error' },
  warning: { colour: 'yellow', noun: 'warning' },
  information: { colour: 'cyan', noun: 'note' },
  hint: { colour: 'dim', noun: 'hint' },
} as const satisfies Record<Severity, object>;

interface Tally extends Record<Severity, number> {
  files: number;
  joins: number;
  safe: number;
  unsafe: number;
}

/** Findings with their code and their fixes, then a summary. */
export function checkText(style: Style): Report {
  const tally: Tally = { error: 0, warning: 0, information: 0, hint: 0, files: 0, joins: 0, safe: 0, unsafe: 0 };
  return {
    file(file) {
      const { findings, joins, skipped } = file.analysis;
      tally.files++;
      tally.joins += joins.length;
      for (const finding of findings) {
        const fix = preferredFix(finding, { unsafe: true });
        tally[finding.severity]++;
        if (fix) tally[fix.safe ? 'safe' : 'unsafe']++;
      }
      const blocks = findings.map((finding) => findingLines(finding, file, style));
      return [...blocks, skippedLines(file.path, skipped, style)].map(block).join('');
    },
    end: () => `${summaryLines(tally, style).join('\n')}\n`,
  };
}

function findingLines(finding: Finding, { path, analysis }: AnalysedFile, style: Style): string[] {
  const { colours } = style;
  const paint = colours[SEVERITIES[finding.severity].colour];
  const related = finding.related
    .filter(({ location }) => analysis.document.pages.includes(location.page))
    .flatMap(({ location, message }) => paragraph(`see ${placeLabel(path, placeOf(location))}: ${message}`, style));
  const fixes = finding.fixes.map(
    ({ title, safe }) => `  ${safe ? colours.green('fix:') : colours.yellow('unsafe fix:')} ${printable(title)}`,
  );
  return [
    `${heading(path, finding.location, style)}: ${paint(finding.severity)} ${colours.dim(finding.rule)}`,
    ...paragraph(finding.message, style),
    ...codeFrame(finding.location, paint, style),
    ...related.map(colours.dim),
    ...fixes,
  ];
}

function summaryLines(tally: Tally, { colours }: Style): string[] {
  const counts = (['error', 'warning', 'information', 'hint'] as const)
    .filter((severity) => tally[severity] > 0)
    .map((severity) => colours[SEVERITIES[severity].colour](counted(tally[severity], SEVERITIES[severity].noun)));
  const checked = `Checked ${counted(tally.files, 'file')} with ${counted(tally.joins, 'join')}`;
  const fixable = [
    ...(tally.safe > 0 ? [`${tally.safe} with --fix`] : []),
    ...(tally.unsafe > 0 ? [`${tally.unsafe} with --fix --unsafe-fixes`] : []),
  ];
  return [
    `${checked}: ${counts.join(', ') || 'no findings'}.`,
    ...(fixable.length > 0 ? [`Fixable: ${fixable.join(', ')}. Preview with --diff.`] : []),
  ];
}
