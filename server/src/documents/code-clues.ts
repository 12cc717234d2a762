import type { Cell } from './document';
import type { Platform, PlatformClue } from './platform';

/** Matches on a line that is not commented out. */
const inCode = (pattern: RegExp): RegExp => new RegExp(`^(?![ \\t]*(?:--|//))[^#\\r\\n]*?(?:${pattern.source})`, 'm');

const SIGNS: readonly { platform: Platform; pattern: RegExp; evidence: string }[] = [
  {
    platform: 'glue',
    pattern: /^[ \t]*(?:from|import) (?:awsglue|com\.amazonaws\.services\.glue\.GlueContext)\b/m,
    evidence: 'the import of the Glue library',
  },
  {
    platform: 'databricks',
    pattern: inCode(/\bdbutils\.(?:widgets|fs|notebook|secrets|jobs|library)\.|\bfrom databricks\.connect\b/),
    evidence: 'the use of Databricks utilities',
  },
  {
    platform: 'fabric',
    pattern: inCode(/\b(?:import|from) sempy\b|\b(?:notebookutils|mssparkutils)\.lakehouse\.|\/lakehouse\/default\//),
    evidence: 'the use of Fabric utilities',
  },
  { platform: 'emr', pattern: inCode(/\bspark\.emr(?:-serverless)?\.\w/), evidence: "the use of EMR's settings" },
];

const IMPORTS_DRIVER = /(?:\bfrom |\brequire\()["']@databricks\/sql["'/]/;

/** What the code itself gives away, for files whose format says nothing of the platform. */
export function codeClues(cells: readonly Cell[]): PlatformClue[] {
  const texts = cells.flatMap((cell) => (cell.kind === 'code' && cell.language !== 'typescript' ? cell.code.text : []));
  const found = SIGNS.filter(({ pattern }) => texts.some((text) => pattern.test(text)));
  if (cells.some((cell) => cell.kind === 'code' && IMPORTS_DRIVER.test(cell.code.text))) {
    return [{ platform: 'databricks', evidence: 'the import of the Databricks SQL driver', weak: true }];
  }
  // Other platforms imitate `dbutils` and the like, but Glue's library runs only on Glue.
  return found.map(({ platform, evidence }) => ({ platform, evidence, weak: platform !== 'glue' }));
}
