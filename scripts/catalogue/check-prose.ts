// Fails if Joinsight's prose about settings shares a run of words with any of Spark's or Delta's own descriptions.
import { knownKeys } from '../../server/src/conf/catalogue';
import { guidanceOf, meaningOf } from '../../server/src/service/settings/prose';
import { dumpOf, RELEASES } from './dump';

const RUN_LENGTH = 6;

/** A key or a class name counts as one word. */
function runsOf(text: string): string[] {
  const words = text.toLowerCase().match(/\w+(?:[.'-]\w+)*/g) ?? [];
  return words.slice(RUN_LENGTH - 1).map((_, start) => words.slice(start, start + RUN_LENGTH).join(' '));
}

const theirs = new Set(RELEASES.flatMap((release) => dumpOf(release).entries.flatMap(({ doc }) => runsOf(doc))));
const shared = [...knownKeys()].flatMap((key) =>
  [meaningOf(key), guidanceOf(key)?.advice]
    .flatMap((text) => runsOf(text ?? ''))
    .filter((run) => theirs.has(run))
    .map((run) => `${key}: ${run}`),
);

console.log(shared.length > 0 ? shared.join('\n') : `No run of ${RUN_LENGTH} words is shared.`);
process.exitCode = shared.length > 0 ? 1 : 0;
