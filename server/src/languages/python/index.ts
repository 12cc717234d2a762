import type { CodeCell, SourceDocument } from '../../documents/document';
import { Spark } from '../dataframe/spark';
import type { Frontend, FrontendContext, FrontendFactory } from '../frontend';
import { cellsIn, IDLE, mayShow, shows } from '../script/frontend';
import { Interpreter } from '../script/interpreter';
import type { Scope } from '../script/scope';
import { computedText } from '../script/strings';
import { broadcastNameAt } from './broadcast-import';
import { pythonDialect } from './dialect';
import { Imports } from './imports';
import { Packages } from './packages';
import { parsePython } from './parse';
import { PythonSemantics } from './semantics';
import { SessionNames } from '../dataframe/session-name';
import { TreeParser } from '../script/tree-sitter';

/** Code with none of these can do nothing that we would report on. */
const MAY_HOLD_SPARK =
  /spark|sql_?context|glue|joinsight|DeltaTable|\bdlt\b|\.write(?:Stream)?\s*\\?\s*\.|\b(?:join|crossJoin|union\w*|groupBy|orderBy|withColumns?|repartition|hint|broadcast|dropDuplicates|toPandas|saveAsTable|createOrReplaceTempView)\s*\(/i;

const USES_SPARK =
  /^[ \t]*(?:from|import) +(?:pyspark|awsglue|delta|dlt)\b|^[^#\n]*?\b(?:spark|sqlContext)[\s\\]*\.\s*(?:sql|read|readStream|table|conf|createDataFrame|range|catalog)\b/m;

const USES_FRAMES = /^[^#\n]*?\.(?:withColumn|withColumnRenamed|createOrReplaceTempView|saveAsTable)\(/m;

/** Libraries whose `join`, `select` and `filter` look just like Spark's. */
const USES_LOOKALIKE =
  /^[ \t]*(?:from|import) +(?:polars|sqlalchemy|sqlmodel|peewee|ibis|pypika|snowflake\.snowpark)\b/m;

export const pythonFrontend: FrontendFactory = async (context) => {
  const { document, host } = context;
  if (!mayShow(document, 'python', MAY_HOLD_SPARK)) return IDLE;
  return new PythonFrontend(context, await TreeParser.load(host, 'python'));
};

class PythonFrontend implements Frontend {
  private readonly interpreter: Interpreter;
  private readonly spark: Spark;
  private readonly globals: Scope;

  constructor(
    { document, session, neighbours }: FrontendContext,
    private readonly parser: TreeParser,
  ) {
    const interpreter = new Interpreter(session, document, () => semantics);
    const dialect = pythonDialect({
      session: (call) => sessionNames.at(call),
      broadcast: (place) => broadcastNameAt(imports, packages, place),
    });
    const lookalike = shows(document, 'python', USES_LOOKALIKE);
    const signs = {
      spark: shows(document, 'python', USES_SPARK) || (!lookalike && shows(document, 'python', USES_FRAMES)),
      lookalike,
    };
    const spark = new Spark(interpreter, dialect, signs);
    const sessionNames: SessionNames = new SessionNames(spark);
    const packages = new Packages(spark);
    const imports = new Imports(spark, packages, neighbours, (module, scope) => {
      for (const cell of cellsIn(module, 'python')) this.runIn(scope, 'module', cell, module);
    });
    const semantics: PythonSemantics = new PythonSemantics(spark, packages, imports);
    [this.interpreter, this.spark, this.globals] = [interpreter, spark, interpreter.newScope()];
  }

  run(cell: CodeCell, document: SourceDocument): void {
    this.runIn(this.globals, '__main__', cell, document);
  }

  finish(): void {
    this.spark.finish();
  }

  private runIn(scope: Scope, moduleName: string, { code }: CodeCell, document: SourceDocument): void {
    const script = parsePython(this.parser, code.text);
    scope.set('__name__', computedText(moduleName, code.locate()));
    this.interpreter.run(script, code, document, scope);
  }
}
