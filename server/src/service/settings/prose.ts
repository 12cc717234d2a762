import clusterManagers from './prose/cluster-managers.json';
import core from './prose/core.json';
import guidance from './prose/guidance.json';
import sql from './prose/sql.json';
import vendors from './prose/vendors.json';

/** What a setting that matters deserves beyond its meaning. In Markdown. */
export interface Guidance {
  /** When to change it, and to what. */
  readonly advice: string;
  /** Values worth offering, most usual first. */
  readonly values?: readonly string[];
  /** The settings that it interacts with. */
  readonly related?: readonly string[];
}

const MEANINGS: readonly Readonly<Record<string, string>>[] = [sql, core, clusterManagers, vendors];
const GUIDANCE: Readonly<Record<string, Guidance>> = guidance;

/** What the key does, in a sentence or two of Markdown. */
export const meaningOf = (key: string): string | undefined => MEANINGS.find((book) => Object.hasOwn(book, key))?.[key];

export const guidanceOf = (key: string): Guidance | undefined =>
  Object.hasOwn(GUIDANCE, key) ? GUIDANCE[key] : undefined;
