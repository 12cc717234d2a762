import { contains, type Location, type Page } from '../../text/location';
import type { Analysis } from '../analysis';
import { settingHover } from '../settings/hover';
import { hintHover } from './hint';
import { joinHover } from './join';
import { shuffleHover } from './shuffle';

export interface Hover {
  readonly location: Location;
  readonly markdown: string;
}

export const hoverAt = (analysis: Analysis, page: Page, offset: number): Hover | undefined =>
  settingHover(analysis, page, offset) ?? planHover(analysis, page, offset);

/** Explains the narrowest join, shuffle or hint that is written at an offset. */
function planHover(analysis: Analysis, page: Page, offset: number): Hover | undefined {
  const { joins, shuffles, program } = analysis;
  const subjects = [
    ...joins.map((join) => ({ site: join.site, explain: () => joinHover(join, analysis) })),
    ...shuffles.map((shuffle) => ({ site: shuffle.site, explain: () => shuffleHover(shuffle, analysis) })),
    ...program.hints.map((hint) => ({ site: hint.site, explain: () => hintHover(hint, analysis) })),
  ];
  const [narrowest] = subjects
    .map(({ site: { location }, explain }) => ({ location, explain }))
    .filter(({ location }) => contains(location, { page, start: offset, end: offset }))
    .sort((a, b) => a.location.end - a.location.start - (b.location.end - b.location.start));
  return narrowest && { location: narrowest.location, markdown: narrowest.explain() };
}
