const HOME_LANGUAGES = ['python', 'pyspark', 'sql', 'sparksql', 'spark-sql'];
const SCRIPT_LANGUAGES = ['typescript', 'typescriptreact', 'javascript', 'javascriptreact'];

/** What Joinsight is given to read once its server runs. It names no scheme, so that every scheme matches. */
export const DOCUMENT_SELECTOR = [
  { notebook: '*' },
  ...[...HOME_LANGUAGES, ...SCRIPT_LANGUAGES, 'scala', 'json', 'jsonc', 'yaml'].map((language) => ({ language })),
  { pattern: '**/*.{py,sql,sparksql,scala,sc,ipynb,zpln}' },
  { pattern: '**/spark-defaults*.conf*' },
];

const SETTINGS_FILE = /(?:spark-defaults[^/\\]*|sparkcompute\.ya?ml|\.ipynb|\.zpln)$/i;

/** The mere word is not enough: many libraries and products are called Spark. */
const SIGNS_OF_SPARK = [
  /org\.apache\.spark|pyspark|SparkSession|spark[_-]?(?:sql|conf|version|connect)|databricks|joinsight/i,
  /\bspark\s*\.\s*(?:table|read|readStream|range|createDataFrame|sql|conf|executor|driver)\b/,
  /\/\*\+\s*(?:broadcast|mapjoin|shuffle_|repartition|rebalance)/i,
];

/**
 * Whether a document is reason to start the server. Python and SQL always are, since a helper module or a query need
 * not name Spark. Other languages mostly have nothing to do with it.
 */
export function callsForServer(document: { languageId: string; fileName: string; getText(): string }): boolean {
  if (HOME_LANGUAGES.includes(document.languageId) || SETTINGS_FILE.test(document.fileName)) return true;
  const text = document.getText();
  return SIGNS_OF_SPARK.some((sign) => sign.test(text));
}
