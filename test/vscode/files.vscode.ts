import assert from 'node:assert/strict';
import { eventually } from '../support/eventually';
import { vscode } from './support/hooks';

const JOB = `from pyspark.sql import functions as F

orders = spark.table("sales.orders").limit(50_000_000)  # joinsight: size=2GB
codes = spark.table("sales.codes")  # joinsight: size=60MB
orders.join(codes, "order_id").write.saveAsTable("coded")
`;

const status = () => vscode.page.locator('.statusbar-item[id$="joinsight.target"]');
const seesStatus = (text: RegExp) => status().filter({ hasText: text }).waitFor();

describe('a Python file', () => {
  it('gets a warning and its fix', async () => {
    await vscode.open('job.py', JOB);
    await vscode.seesSquiggles(1);
    await vscode.quickFix('codes, "order_id"', 'Broadcast codes');
    await vscode.sees(/join\(F\.broadcast\(codes\), .*broadcast codes · 2 GB ⋈ 60 MB/);
    await vscode.seesSquiggles(0);
  });

  it('follows the statistics file on disk, and shows a fault in it', async () => {
    const statistics = (bytes: string) => ({ version: 1, sources: { a: { bytes: '3GB' }, b: { bytes } } });
    vscode.write('team/joinsight.stats.json', statistics('1MB'));
    await vscode.open('team/pair.py', 'spark.table("a").join(spark.table("b"), "id").collect()\n');
    await vscode.sees(/broadcast b/);
    vscode.write('team/joinsight.stats.json', statistics('2GB'));
    await vscode.sees(/sort-merge/);
    await vscode.open('team/joinsight.stats.json', statistics('plenty'));
    await vscode.hover('"plenty"', /must be a number of bytes/);
  });

  it('can turn a rule off in joinsight.json', async () => {
    await vscode.open('quiet.py', JOB);
    await vscode.quickFix('codes, "order_id"', 'Turn missed-broadcast off');
    await vscode.page.locator('.tab', { hasText: 'joinsight.json' }).waitFor();
    await vscode.seesSquiggles(0);
  });

  it('shows its platform in the status bar, where a click overrides it', async () => {
    await vscode.open('auto.py', 'import pyspark\nspark.conf.set("spark.sql.shuffle.partitions", "auto")\n');
    await seesStatus(/^\s*Spark \d\.\d/);
    await status().click();
    await vscode.choose('Databricks');
    await vscode.choose('Spark 4.0');
    await seesStatus(/Databricks · Spark 4\.0/);
    await vscode.screenshot('status bar');

    await status().click();
    await vscode.choose('Detect');
    await seesStatus(/^\s*Spark \d\.\d/);
  });
});

describe('a SQL file', () => {
  it('gets hovers, completion in a hint, and a refactoring', async () => {
    await vscode.open('query.sql', 'SELECT /*+ MERGE() */ *\nFROM trips t\nLEFT JOIN zones z ON t.zone = z.id\n');
    await vscode.hover('JOIN', /To find out/);
    await vscode.screenshot('join without sizes');
    await vscode.click('() */');
    await (await vscode.suggestion('zones')).click();
    await vscode.sees(/MERGE\(z\)[^]*sort-merge/);
    await vscode.hover('MERGE', /takes effect/);
    await vscode.quickFix('JOIN', /Broadcast z/);
    await vscode.sees(/\/\*\+ BROADCAST\(z\) \*\//);
  });
});

describe('spark-defaults.conf', () => {
  it('gets hovers and completion', async () => {
    await vscode.open('conf/spark-defaults.conf', 'spark.sql.autoBroadcastJoinThreshold 104857600\n');
    await vscode.hover('autoBroadcast', /100 Mi?B/);
    await vscode.click('spark.sql');
    await vscode.page.keyboard.press('Control+End');
    await vscode.page.keyboard.type('spark.executor.memoryO');
    await vscode.suggestion('spark.executor.memoryOverhead');
    await vscode.screenshot('completion');
  });
});

describe('the workspace', () => {
  it('is checked on command', async () => {
    vscode.write('closed/unseen.py', JOB);
    await vscode.command('Joinsight: Check workspace');
    await vscode.page.locator('.notification-toast', { hasText: /Joinsight checked \d+ files/ }).waitFor();
    await vscode.page.locator('.markers-panel .monaco-list-row', { hasText: 'unseen.py' }).waitFor();
    await vscode.screenshot('check workspace');
  });

  it('gets a new server when the old one dies', async () => {
    await vscode.open('revived.py', JOB);
    await vscode.sees(/⋈ 60 MB/);
    const [dead] = vscode.server.languageServers();
    process.kill(dead!, 'SIGKILL');
    await eventually(() => assert.ok(vscode.server.languageServers().some((id) => id !== dead)));
    await vscode.click('60MB');
    await vscode.page.keyboard.type('1');
    await vscode.sees(/⋈ 610 MB/);
  });
});
