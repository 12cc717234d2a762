import assert from 'node:assert/strict';
import { textAt } from '../../../server/src/text/location';
import { lowerText, stepsOf } from './support';

const IMPORTS = 'from pyspark import SparkConf\nfrom pyspark.sql import SparkSession\n';

describe('settings in DataFrame code', () => {
  const uses = {
    'spark.conf.set("spark.a", "8")': ['runtime spark.a=8'],
    'spark.conf.set(key="spark.a", value=True)': ['runtime spark.a=true boolean'],
    'spark.conf.set("spark.a", -1); spark.conf.set("spark.b", 1e3)': [
      'runtime spark.a=-1 integer',
      'runtime spark.b=1000.0 float',
    ],
    'spark.conf.set("spark.a", str(50 * 1024 * 1024))': ['runtime spark.a=52428800'],
    'spark.conf.set("spark.a", f"{size}m")': ['runtime spark.a=undefined'],
    'sqlContext.setConf("spark.a", "x")': ['runtime spark.a=x'],
    'job.session.conf.set("spark.a", "x")': ['runtime spark.a=x'],
    'spark.conf.get("spark.a"); spark.conf.unset("spark.b")': ['get spark.a', 'unset spark.b'],
    'SparkSession.builder.appName("x").config("spark.a", "x").getOrCreate()': ['builder spark.a=x'],
    'SparkSession.builder.config(map={"spark.a": "x"})': ['builder spark.a=x'],
    'SparkSession.builder.config(conf=SparkConf().setAppName("x").set("spark.a", "x"))': ['builder spark.a=x'],
    'SparkConf().setAll([("spark.a", "x"), ("spark.b", "y")])': ['builder spark.a=x', 'builder spark.b=y'],
    'for k, v in {"spark.a": "x", "spark.b": "y"}.items(): spark.conf.set(k, v)': [
      'runtime spark.a=x',
      'runtime spark.b=y',
    ],
    'def put(s, **kv):\n  for k in kv: s.conf.set("spark." + k, kv[k])\nput(spark, a="x")': [
      'runtime spark.a=x',
      'mention spark.',
    ],
    'submit({"spark.a": "x"}, "spark.sql.", "spark is fast")': ['mention spark.a', 'mention spark.sql.'],
    'spark.conf.set("spa")': ['mention spa'],
    'spark.sparkContext._jsc.hadoopConfiguration().set("fs.x", "y")': [],
  };
  for (const [code, expected] of Object.entries(uses)) {
    it(code, async () => {
      const found = stepsOf(await lowerText(IMPORTS + code), 'setting').map((use) =>
        use.verb === 'set'
          ? `${use.phase} ${use.key}=${use.value} ${use.valueType ?? ''}`.trim()
          : `${use.verb} ${use.key}`,
      );
      assert.deepEqual(found, expected);
    });
  }

  it('points at the key and the value where they are written', async () => {
    const [use] = stepsOf(
      await lowerText('conf = {"spark.a": 8}\nfor k in conf: spark.conf.set(k, conf[k])'),
      'setting',
    );
    assert.deepEqual(use.verb === 'set' && [textAt(use.keyLocation), textAt(use.valueLocation!)], ['spark.a', '8']);
  });
});
