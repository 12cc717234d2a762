import { window } from 'vscode';
import { PLATFORMS, type Platform } from '../../server/src/documents/platform';
import type { TargetOverride } from '../../server/src/lsp/protocol';
import type { TargetStatus } from '../../server/src/service/status';

const PLATFORM_NAMES: Record<Platform, string> = {
  spark: 'Apache Spark',
  fabric: 'Fabric',
  synapse: 'Synapse',
  databricks: 'Databricks',
  'databricks-serverless': 'Databricks serverless',
  emr: 'EMR',
  glue: 'Glue',
};

const SPARK_VERSIONS = ['3.3', '3.4', '3.5', '4.0', '4.1', '4.2', '4.3'];

export const targetLabel = ({ platform, sparkVersion }: TargetStatus): string =>
  platform === 'spark' ? `Spark ${sparkVersion}` : `${PLATFORM_NAMES[platform]} · Spark ${sparkVersion}`;

/** Asks for a platform and then a version. Undefined if the user backs out. */
export async function pickTarget(current: TargetStatus | undefined): Promise<TargetOverride | 'detect' | undefined> {
  const platform = await pick<Platform>(
    'Where does the code in this folder run?',
    PLATFORMS.map((name) => [name, PLATFORM_NAMES[name]]),
    current?.platform,
  );
  if (!platform) return undefined;
  if (platform.value === undefined) return 'detect';
  const version = await pick(
    'Which version of Spark?',
    SPARK_VERSIONS.map((number) => [number, `Spark ${number}`]),
    current?.sparkVersion,
  );
  return version && { platform: platform.value, sparkVersion: version.value };
}

/** The first item has no value, and leaves the choice to detection. */
function pick<T>(
  placeHolder: string,
  choices: readonly (readonly [value: T, label: string])[],
  current: T | undefined,
): Thenable<{ value: T | undefined } | undefined> {
  const items = [
    { value: undefined, label: 'Detect', description: 'from the file, its workspace and the configuration' },
    ...choices.map(([value, label]) => ({ value, label, description: value === current ? 'current' : '' })),
  ];
  return window.showQuickPick(items, { title: 'Joinsight', placeHolder });
}
