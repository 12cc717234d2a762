/** What Joinsight is given to read once its server runs. It names no scheme, so that every scheme matches. */
export const DOCUMENT_SELECTOR = [
  { notebook: '*' },
  ...['python', 'sql', 'scala', 'typescript', 'javascript', 'json', 'jsonc', 'yaml'].map((language) => ({ language })),
  { pattern: '**/*.{sql,hql,ipynb,zpln}' },
  { pattern: '**/spark-defaults.conf' },
];

const HOME_LANGUAGES = new Set(['python', 'pyspark', 'sql', 'sparksql']);

/** The word, or a name made with it such as `SparkSession` or `spark_conf`, but not `sparkle` or `sparkline`. */
const SPARK_WORD = /(?:[Ss]park|SPARK)(?![a-z])|sparksql|[Dd]atabricks|joinsight/;

/**
 * Whether a document is reason to start the server. Python and SQL always are, since a helper module or a query need
 * not name Spark. Other languages mostly have nothing to do with it.
 */
export function callsForServer(document: { languageId: string; fileName: string; getText(): string }): boolean {
  const { languageId, fileName } = document;
  if (HOME_LANGUAGES.has(languageId) || /(?:spark-defaults\.conf|sparkcompute\.ya?ml)$/i.test(fileName)) return true;
  return SPARK_WORD.test(document.getText());
}
