import type { SizeNote } from '../../plan/plan';
import { objectWith, table, words } from '../dataframe/api';
import { Column } from '../dataframe/column';
import { methodOfUnknown } from '../dataframe/evidence';
import { isSparkFunction } from '../dataframe/functions';
import {
  carried,
  classNamed,
  columnOperation,
  displayFunction,
  instanceOf,
  recognizeByName,
  sized,
} from '../dataframe/library';
import type { Spark } from '../dataframe/spark';
import { UNKNOWN_EXPRESSION } from '../../plan/expression';
import { Call } from '../script/call';
import { list, widen } from '../script/collections';
import { evaluate } from '../script/expressions';
import { invoke } from '../script/functions';
import { locate, sourceOf, type Place } from '../script/scope';
import type { Semantics } from '../script/semantics';
import { computedText, hole } from '../script/strings';
import type { Expression, StatementOf } from '../script/syntax';
import { foreign, NULL, stringOf, type Closure, type Unknown, type Value } from '../script/values';
import { builtinNamed } from './builtins';
import { dictMethod, listMethod } from './collection-methods';
import type { Imports } from './imports';
import { FUNCTIONS, isInstalled, isSparkPath, libraryOf, type Packages } from './packages';
import { formatPercent, stringMethod } from './string-methods';

/** What these names nearly always are, when the import is in a notebook or a module that we cannot see. */
const USUAL_IMPORTS = table({
  os: 'os',
  pd: 'pandas',
  np: 'numpy',
  pl: 'polars',
  json: 'json',
  re: 're',
  datetime: 'datetime',
  reduce: 'functools.reduce',
  'F f sf': FUNCTIONS,
  T: 'pyspark.sql.types',
});

const ONLY_PANDAS = new Set(
  words('set_index reset_index sort_values sort_index value_counts to_frame pivot_table reindex add_prefix add_suffix'),
);

const PLAIN_TYPES = /^(str|int|float|bool|bytes)$/;

/** What Python, its libraries and the notebook platforms add to the interpreter. */
export class PythonSemantics implements Semantics {
  readonly constructorName = '__init__';
  private readonly widgets = new Map<string, Value | undefined>();

  constructor(
    private readonly spark: Spark,
    private readonly packages: Packages,
    private readonly imports: Imports,
  ) {}

  ambient(name: string): Value | undefined {
    const { spark, packages } = this;
    if (name === 'display') return displayFunction(spark);
    if (name === 'getArgument') return { kind: 'native', call: (call) => this.widget(call) };
    const builtin = builtinNamed(name, spark.interpreter);
    const path = USUAL_IMPORTS.get(name);
    if (builtin || (path && !isSparkPath(path))) return builtin ?? packages.at(path ?? name);
    if (!spark.isExpected) return undefined;
    if (path) return packages.at(path);
    // A function that a hidden import provides shares its name with many a variable, so only the telling ones count.
    const isTelling = isSparkFunction(name) && /_|^(broadcast|col|lit|when|expr|udf|coalesce|concat)$/.test(name);
    return isTelling ? packages.at(`${FUNCTIONS}.${name}`) : classNamed(spark, name);
  }

  import(statement: StatementOf<'import'>, place: Place): void {
    this.imports.run(statement, place);
  }

  recognize(value: Unknown): Value {
    const { path, origin } = value;
    if (origin?.kind === 'member' && origin.name === 'widgets') return this.widgetTools();
    const modelled = path === undefined ? undefined : this.packages.modelled(path);
    if (modelled) return modelled;
    const library = path === undefined ? undefined : libraryOf(path);
    if (library && !value.foreign) return { ...value, foreign: library };
    return recognizeByName(this.spark, value) ?? value;
  }

  declared(value: Unknown, type: string, place: Place): Value {
    const bare = type.replace(/["'\s]/g, '').replace(/^(?:\w+\.)?Optional\[(.*)\]$|\|None$|^None\|/, '$1');
    if (PLAIN_TYPES.test(bare)) return { ...value, foreign: 'builtins' };
    const [, element] = /^(?:\w+\.)?(?:list|sequence|iterable)\[([\w.]+)\]$/i.exec(bare) ?? [];
    if (element) return list([this.declared({ ...value }, element, place)], false);
    if (!/^[\w.]+$/.test(bare) || value.foreign) return value;
    const [root = '', ...rest] = bare.split('.');
    const imported = this.imports.visibleIn(place.scope).find(({ spelling }) => spelling === root);
    const path = [imported?.path ?? USUAL_IMPORTS.get(root) ?? root, ...rest].join('.');
    const library = libraryOf(path);
    if (library) return { ...value, foreign: library };
    const isSparks = isSparkPath(path) || (!imported && rest.length === 0 && this.spark.isExpected);
    const instance = isSparks ? instanceOf(this.spark, path.slice(path.lastIndexOf('.') + 1), value) : undefined;
    // A parameter that may be None is still tested for it.
    return instance ? (bare === type ? instance : widen([instance, NULL], value.name)) : value;
  }

  /** The members of an enumeration are taken for their values. */
  attribute(owner: Value, name: string): Value | undefined {
    return name === 'value' ? owner : undefined;
  }

  method(receiver: Value, name: string, call: Call): Value | undefined {
    const { spark } = this;
    const { store } = spark.interpreter;
    switch (receiver.kind) {
      case 'text':
        return stringMethod(receiver, name, call);
      case 'list':
        return listMethod(store, receiver, name, call);
      case 'dict':
        return dictMethod(store, receiver, name, call);
      case 'constant':
        // The code cannot mean to call a method of None, so something out of sight has replaced it.
        return receiver.value === null ? methodOfUnknown(spark, call.unknownReceiver(), name, call) : undefined;
      case 'unknown': {
        if (receiver.path !== undefined && isInstalled(receiver.path) && !receiver.foreign) return undefined;
        if (ONLY_PANDAS.has(name) && !spark.frameOf(receiver)) return foreign(call.unknown().name, 'pandas');
        const texts = receiver.options?.filter((option) => option.kind === 'text') ?? [];
        if (texts.length === 0 || texts.length !== receiver.options?.length)
          return methodOfUnknown(spark, receiver, name, call);
        const results = texts.map((option) => stringMethod(option, name, call));
        return widen(results, receiver.name);
      }
      default:
        return undefined;
    }
  }

  call(callee: Unknown, call: Call): Value | undefined {
    // What is given columns and no frame, as a function that we do not list is, gives a column.
    const isColumnar =
      call.values.some((value) => value instanceof Column) && !call.values.some((value) => this.spark.frameOf(value));
    return isColumnar && !callee.origin && !callee.foreign
      ? new Column(this.spark, () => UNKNOWN_EXPRESSION)
      : undefined;
  }

  operate(operator: string, operands: readonly Value[], place: Place, node: Expression): Value | undefined {
    const [left, right] = operands;
    if (operator === '%' && left?.kind === 'text' && right) return formatPercent(left, right, locate(place, node));
    return columnOperation(this.spark, operator, operands);
  }

  /** Most decorators leave what a function does to its frames alone. Those that make it a UDF do not. */
  decorate(closure: Closure, place: Place): Value {
    const { interpreter } = this.spark;
    const udf = closure.definition.decorators.find((mark) => /^(\w+\.)*(pandas_)?udf\b/.test(sourceOf(place, mark)));
    return udf
      ? invoke(interpreter, evaluate(interpreter, udf, place), new Call(place, udf, [{ value: closure }]))
      : closure;
  }

  sized(value: Value, note: SizeNote): Value {
    return sized(this.spark, value, note);
  }

  carried(before: Value, after: Value): void {
    carried(this.spark, before, after);
  }

  private widgetTools(): Value {
    return objectWith(
      {
        'text dropdown combobox': (call) => {
          this.widgets.set(stringOf(call.value(0, 'name')) ?? '', call.value(1, 'defaultValue'));
          return NULL;
        },
        'get getArgument': (call) => this.widget(call),
      },
      (call) => foreign(call.unknown().name),
    );
  }

  /** A widget's default names the table that the author has in mind, but a job may pass another, so it decides nothing. */
  private widget(call: Call): Value {
    const name = stringOf(call.value(0, 'name')) ?? 'widget';
    const usual = stringOf(this.widgets.get(name));
    return usual ? computedText(usual, call.location, false) : hole(name, call.location);
  }
}
