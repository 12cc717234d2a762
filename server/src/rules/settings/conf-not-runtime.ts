import { factsOf } from '../../conf/catalogue';
import type { Platform, Target } from '../../conf/target';
import { onEveryVersion, scopeOf } from '../../conf/verdict';
import type { Report, Rule, RuleContext } from '../rule';
import { platformNameOf, removeFix, startUpPlaceOf, usesOf, type UseStep } from './uses';

const REJECTS_CORE_KEYS = 'spark.sql.legacy.setCommandRejectsSparkCoreConfs';

/** Their notebooks are handed a session that is already running. */
const HOSTED: ReadonlySet<Platform> = new Set(['fabric', 'synapse', 'databricks']);

export const confNotRuntime: Rule = {
  name: 'conf-not-runtime',
  group: 'settings',
  page: {
    finds: 'A setting that is fixed when the session starts, but is set on a running session.',
    why:
      'Executors, memory, serialization, extensions and the like are settled at start-up. `spark.conf.set` and SQL ' +
      '`SET` throw on most such keys, and store the rest to no effect. In a Fabric, Synapse or Databricks notebook ' +
      'the session is running before the first cell, so a builder cannot set them either.',
    before:
      'from pyspark.sql import SparkSession\n\n' +
      'spark = SparkSession.builder.config("spark.app.name", "nightly").getOrCreate()\n' +
      'spark.conf.set("spark.executor.memory", "8g")\n',
    after:
      'from pyspark.sql import SparkSession\n\n' +
      'spark = SparkSession.builder.config("spark.app.name", "nightly").config("spark.executor.memory", "8g").getOrCreate()\n',
    turnOff: 'When your own code reads the key back from the session, or stops the session and builds another.',
  },
  *check(context) {
    const { program, target } = context;
    // Serverless has no start-up settings to move a key to; conf-wrong-platform speaks for it.
    if (target.platform === 'databricks-serverless') return;
    for (const use of usesOf(program)) {
      if (use.verb === 'get' || use.verb === 'mention' || scopeOf(use.key, target) === 'session') continue;
      const report =
        use.verb === 'set' && use.phase !== 'runtime' ? builderReport(use, context) : runtimeReport(use, target);
      if (report) yield report;
    }
  },
};

function runtimeReport(use: UseStep, target: Target): Report {
  const outcome = throwsAtRunTime(use, target) ? 'error' : 'warning';
  const consequence = outcome === 'error' ? 'Spark throws here' : 'this has no effect';
  return {
    location: use.keyLocation,
    severity: outcome,
    message: `${use.key} is fixed when the session starts, so ${consequence}. Set it ${startUpPlaceOf(target)}.`,
    fixes: [removeFix(use, false)],
  };
}

function throwsAtRunTime({ key, settings }: UseStep, target: Target): boolean {
  return onEveryVersion(target, (runtime) => {
    const facts = factsOf(key, runtime);
    if (!facts || facts.unchecked) return false;
    return facts.scope === 'static' || (facts.scope === 'core' && settings.flag(REJECTS_CORE_KEYS) === true);
  });
}

/** Naming the application or the master on a builder is a habit that lets the same code run as a script. */
function builderReport(use: UseStep, { target, documentKind }: RuleContext): Report | undefined {
  const isLate =
    use.verb === 'set' && use.phase === 'builder' && documentKind === 'notebook' && HOSTED.has(target.platform);
  if (!isLate || use.conditional || use.detached || ['spark.app.name', 'spark.master'].includes(use.key))
    return undefined;
  return {
    location: use.keyLocation,
    severity: 'warning',
    message:
      `A ${platformNameOf(target)} notebook's session is already running, so the builder cannot change ${use.key}. ` +
      `Set it ${startUpPlaceOf(target)}.`,
    fixes: [removeFix(use, false)],
  };
}
