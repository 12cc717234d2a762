import { UNKNOWN_EXPRESSION, type Expression } from '../../plan/expression';
import type { Plan } from '../../plan/plan';
import type { Site } from '../../plan/site';
import type { MappedText } from '../../text/mapped-text';
import type { Session } from '../session';

/** How SQL sits in another language. */
export interface SqlEmbedding {
  /** The host's statement, which takes the changes that add a statement before this one. */
  readonly statement: Site;
  /** The frames passed by name, which the text holds as `${name}`. */
  readonly frames?: ReadonlyMap<string, Plan>;
}

/** `spark.sql(text)`: a command acts at once; a query is returned and not recorded. */
export function runSql(text: MappedText, session: Session, embedding: SqlEmbedding): Plan | undefined {
  session.skip(text.locate(), `SQL in ${embedding.statement.language} is not read yet.`);
  return undefined;
}

/** The argument of `expr`, `selectExpr` or a string filter. */
export function parseSqlExpression(text: MappedText, session: Session): Expression {
  session.skip(text.locate(), 'SQL expressions are not read yet.');
  return UNKNOWN_EXPRESSION;
}

/** `spark.table(name)`. */
export function tablePlan(name: string, site: Site, session: Session): Plan {
  const view = session.view(name);
  if (view) return { kind: 'alias', child: view, name };
  return { kind: 'source', name: { kind: 'table', parts: name.split('.'), namespace: session.namespace }, site };
}
