import type { Location, Page } from '../../text/location';
import type { Analysis } from '../analysis';
import { settingCompletions } from '../settings/completion';
import { hintCompletions } from './hints';

export interface Completion {
  readonly kind: 'key' | 'value' | 'hint' | 'relation';
  readonly label: string;
  /** What replaces `location`. */
  readonly text: string;
  readonly location: Location;
  readonly detail: string;
  /** In Markdown. */
  readonly documentation?: string;
}

/** What can be typed at an offset, best first. */
export function completionsAt(analysis: Analysis, page: Page, offset: number): Completion[] {
  return hintCompletions(analysis, page, offset) ?? settingCompletions(analysis, page, offset);
}
