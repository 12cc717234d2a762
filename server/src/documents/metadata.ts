import type { Kernel } from './cell-magics';
import type { Language } from './document';
import type { PlatformClue } from './platform';
import { majorAndMinor } from './runtimes';

const DATABRICKS = 'application/vnd.databricks.v1+notebook';

const LANGUAGES: readonly (readonly [RegExp, Language])[] = [
  [/^(?:i?python|pyspark)\d?$/i, 'python'],
  [/^(?:spark[ _-]?)?sql$/i, 'sql'],
  [/^(?:scala|spark)\d*$/i, 'scala'],
];

/** Metadata is whatever a tool chose to write, so nothing is assumed of its shape. Null counts as absent. */
export function fieldAt(value: unknown, ...path: readonly string[]): unknown {
  const step = (parent: unknown, name: string): unknown =>
    typeof parent === 'object' && parent !== null ? Object.getOwnPropertyDescriptor(parent, name)?.value : undefined;
  return path.reduce(step, value) ?? undefined;
}

export function textAtField(value: unknown, ...path: readonly string[]): string | undefined {
  const found = fieldAt(value, ...path);
  return (typeof found === 'string' && found !== '') || typeof found === 'number' ? String(found) : undefined;
}

/** Undefined for a language that Joinsight does not read. */
export const languageNamed = (name: string): Language | undefined => LANGUAGES.find(([names]) => names.test(name))?.[1];

/** Fabric's kernels for plain Python and for T-SQL. */
const isForeignGroup = (name: string | undefined): boolean =>
  name === 'jupyter_python' || name === 'sqldatawarehouse' || name === 'jupyter';

/** The language of a cell with no magic. Undefined if it is frozen, or in a language that Joinsight does not read. */
export function cellLanguage(cell: unknown, notebook: unknown, editorLanguage?: string): Language | undefined {
  const inferred = textAtField(notebook, 'language_info', 'name') ?? textAtField(notebook, 'kernelspec', 'language');
  const name =
    textAtField(cell, 'microsoft', 'language') ??
    // An editor's language says something new only where it differs from the one that it was derived from.
    (editorLanguage === (inferred ?? 'python') || editorLanguage === 'plaintext' ? undefined : editorLanguage) ??
    textAtField(cell, 'vscode', 'languageId') ??
    textAtField(notebook, DATABRICKS, 'language') ??
    inferred ??
    textAtField(notebook, 'language');
  return languageNamed(name ?? 'python');
}

/** Whether a cell is never given to Spark, whatever it holds. */
export function isLeftOut(cell: unknown): boolean {
  const isFrozen = fieldAt(cell, 'frozen') === true || fieldAt(cell, 'run_control', 'frozen') === true;
  const group = textAtField(cell, 'microsoft', 'language_group') ?? textAtField(cell, 'language_group');
  return isFrozen || group === 'sqldatawarehouse';
}

/** Whether a cell has the tag that Papermill, Fabric and Synapse give to a notebook's parameters. */
export function isParametersCell(cell: unknown): boolean {
  const tags = fieldAt(cell, 'tags');
  return Array.isArray(tags) && tags.includes('parameters');
}

/** Reads the metadata of a notebook in Jupyter's shape, which Fabric's and Synapse's files also have. */
export function kernelOf(metadata: unknown, uri: string): Kernel {
  const names = ['kernelspec', 'kernel_info'].flatMap((field) => textAtField(metadata, field, 'name') ?? []);
  if ([textAtField(metadata, 'microsoft', 'language_group'), ...names].some(isForeignGroup) || names.includes('SQL')) {
    return { family: 'foreign', clues: [] };
  }
  const clues = [...vendorClues(metadata, uri), ...names.flatMap((name) => kernelClues(name, metadata))];
  const isMicrosoft =
    clues.some(({ platform }) => platform === 'fabric' || platform === 'synapse') ||
    names.some((name) => name.startsWith('synapse_'));
  return {
    clues,
    family: isMicrosoft ? 'microsoft' : clues.length > 0 ? 'spark' : 'unknown',
    environmentId: ['dependencies', 'trident']
      .map((field) => textAtField(metadata, field, 'environment', 'environmentId'))
      .find((id) => id !== undefined),
  };
}

function vendorClues(metadata: unknown, uri: string): PlatformClue[] {
  const has = (...path: string[]): boolean => fieldAt(metadata, ...path) !== undefined;
  const evidence = "the notebook's metadata";
  const isFabric =
    has('dependencies', 'lakehouse') ||
    has('dependencies', 'environment') ||
    has('trident') ||
    has('microsoft', 'language_group') ||
    textAtField(metadata, 'spark_compute', 'compute_id')?.startsWith('/trident');
  const clues: PlatformClue[] = [];
  // A Jupyter kernel writes this field, and Databricks does not.
  const mayBeStale = has('language_info', 'codemirror_mode') || undefined;
  if (has(DATABRICKS)) clues.push({ platform: 'databricks', evidence, mayBeStale });
  if (isFabric) clues.push({ platform: 'fabric', evidence });
  // Fabric's editor extension downloads to a folder that is named after Synapse.
  if (/\/SynapseNotebook\/[^/]+\/[^/]+\/[^/]+$|\.Notebook\/notebook-content\.\w+$|^fabric-definition/.test(uri)) {
    clues.push({ platform: 'fabric', evidence: "the notebook's path" });
  }
  if (has('a365ComputeOptions')) {
    const sparkVersion = majorAndMinor(textAtField(metadata, 'a365ComputeOptions', 'sparkVersion'));
    clues.push({ platform: 'synapse', sparkVersion, evidence: "the notebook's Spark pool" });
  }
  if (uri.startsWith('databricks-wsfs:')) clues.push({ platform: 'databricks', evidence: "the notebook's path" });
  return clues;
}

function kernelClues(name: string, metadata: unknown): PlatformClue[] {
  const evidence = `the kernel ${name}`;
  if (/^glue_(?:py)?spark$/.test(name)) return [{ platform: 'glue', evidence }];
  // Fabric and Synapse share their kernels, but only Synapse exports a notebook that names no compute at all.
  if (name.startsWith('synapse_') && fieldAt(metadata, 'save_output') !== undefined) {
    return [{ platform: 'synapse', evidence, weak: true }];
  }
  return /spark|toree|spylon/i.test(name) ? [{ evidence }] : [];
}
