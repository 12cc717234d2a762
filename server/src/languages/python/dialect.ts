import type { JoinType } from '../../plan/plan';
import type { Change, Site } from '../../plan/site';
import type { MappedText } from '../../text/mapped-text';
import type { Dialect, Role, Spelling } from '../dataframe/dialect';
import type { Argument, Call } from '../script/call';
import { sourceOf, type Place } from '../script/scope';
import { ungrouped, type Expression } from '../script/syntax';
import type { BroadcastName } from './broadcast-import';
import { giveFilter, takeFilter } from './move-filter';
import {
  insert,
  insertAfter,
  insertBefore,
  isPrimary,
  quoted,
  removeLink,
  removeStatement,
  replace,
  together,
  type Edits,
} from './writing';

type RoleOf<Kind extends Role['kind']> = Role & { readonly kind: Kind };

/** What the names in scope at a place offer to an edit. */
export interface Names {
  /** An expression for the Spark session. */
  session(call: Call): string | undefined;
  broadcast(place: Place): () => BroadcastName | undefined;
}

const JOIN_TYPES = new Map<JoinType, string>([
  ['inner', 'inner'],
  ['cross', 'cross'],
  ['left', 'left'],
  ['right', 'right'],
  ['full', 'full'],
  ['semi', 'left_semi'],
  ['anti', 'left_anti'],
]);

const SPELLING: Spelling = { not: 'not ', isEmpty: 'isEmpty()', string: quoted, column: quoted, insertAfter };

export function pythonDialect(names: Names): Dialect {
  const edits = (call: Call, role: Role): Site['edits'] => {
    const session = role.kind === 'plain' ? names.session(call) : undefined;
    const broadcast = role.kind === 'join' ? names.broadcast(call.place) : undefined;
    return (change) => {
      switch (role.kind) {
        case 'plain':
          return session === undefined ? undefined : addStatement(call, session, change);
        case 'operator':
          if (change.kind === 'move-filter') return giveFilter(call, change, removeOperator(call));
          return change.kind === 'remove' ? removeOperator(call) : undefined;
        case 'join':
          return editJoin(call, role, change, broadcast?.());
        case 'hint':
          return editHint(call, role, change);
        case 'start':
          return change.kind === 'set-at-start' ? addConfig(call, change.key, change.value) : undefined;
        case 'setting':
          return editSetting(call, role, change);
      }
    };
  };
  return { language: 'python', udfRuntime: 'python', localOrigin: 'list', spelling: SPELLING, edits };
}

function addStatement({ place }: Call, session: string, change: Change): Edits {
  if (change.kind === 'set-before') {
    return insertBefore(place, `${session}.conf.set(${quoted(place, change.key)}, ${quoted(place, change.value)})`);
  }
  if (change.kind !== 'analyze-before' || change.table.some((part) => part.includes('${'))) return undefined;
  const table = change.table.map((part) => (/^\w+$/.test(part) ? part : `\`${part.replaceAll('`', '``')}\``)).join('.');
  return insertBefore(place, `${session}.sql(${quoted(place, `ANALYZE TABLE ${table} COMPUTE STATISTICS`)})`);
}

/** Whether taking the call out leaves a statement that does nothing: `df.cache()` or `df = df.cache()`. */
function isWholeStatement({ place, node }: Call, rest: Expression | undefined): boolean {
  const { statement } = place;
  if (!rest || !['name', 'member', 'index'].includes(rest.kind)) return false;
  if (statement.kind === 'expression') return statement.value === node;
  if (statement.kind !== 'assign' || ungrouped(statement.value) !== node || place.unit.sizes.has(statement))
    return false;
  return statement.targets.every((target) => sourceOf(place, target) === sourceOf(place, rest));
}

function removeOperator(call: Call): Edits {
  return isWholeStatement(call, call.receiver) ? removeStatement(call.place) : removeLink(call);
}

function editJoin(call: Call, role: RoleOf<'join'>, change: Change, broadcast: BroadcastName | undefined): Edits {
  const { place } = call;
  if (change.kind === 'filter-side') return takeFilter(call, role, change);
  if (change.kind === 'set-join-type') return setJoinType(call, role, change.type);
  const operand = change.kind === 'hint-side' ? role.operands[change.side] : undefined;
  if (change.kind !== 'hint-side' || !operand) return undefined;
  const code = sourceOf(place, operand);
  const isChain = /[\r\n]/.test(code) || (change.side === 'left' && /\.\s*(join|crossJoin)\(/.test(code));
  if (change.strategy === 'broadcast' && broadcast?.edits && !isChain) {
    const wrapped = together(insert(place, operand.start, `${broadcast.spelling}(`), insert(place, operand.end, ')'));
    return together(broadcast.edits, wrapped);
  }
  const hint = `.hint(${quoted(place, change.strategy, operand)})`;
  if (isPrimary(operand, place)) return insert(place, operand.end, hint);
  return together(insert(place, operand.start, '('), insert(place, operand.end, `)${hint}`));
}

function setJoinType(call: Call, role: RoleOf<'join'>, type: JoinType): Edits {
  const { place } = call;
  const name = JOIN_TYPES.get(type);
  if (!role.type || name === undefined) return undefined;
  const { argument } = role.type;
  // A type that is passed in serves other calls too.
  if (argument)
    return argument.node?.kind === 'string'
      ? replace(place, argument.node, quoted(place, name, argument.node))
      : undefined;
  const last = call.args.at(-1)?.node;
  const keyword = call.positional.length === 2 && call.args.length === 2 ? '' : 'how=';
  return last && insert(place, last.end, `, ${keyword}${quoted(place, name, last)}`);
}

function editHint(call: Call, role: RoleOf<'hint'>, change: Change): Edits {
  const { place, node } = call;
  if (role.name) {
    if (change.kind === 'rename-hint') return replaceText(role.name, change.name.toLowerCase());
    return change.kind === 'remove' ? removeOperator(call) : undefined;
  }
  const operand = call.args[0]?.node;
  if (!operand || (change.kind !== 'remove' && change.kind !== 'rename-hint')) return undefined;
  if (change.kind === 'remove' && isWholeStatement(call, operand)) return removeStatement(place);
  // A chain over several lines needs its brackets, and so does an operation.
  const keepsBrackets = !isPrimary(operand, place) || /[\r\n]/.test(sourceOf(place, node));
  const hint = change.kind === 'rename-hint' ? `.hint(${quoted(place, change.name.toLowerCase(), node)})` : '';
  if (keepsBrackets && call.args[0]?.name === undefined) {
    const unnamed = replace(place, { start: node.start, end: call.nameSpan.end }, '');
    return hint ? together(unnamed, insert(place, node.end, hint)) : unnamed;
  }
  return together(
    replace(place, { start: node.start, end: operand.start }, keepsBrackets ? '(' : ''),
    replace(place, { start: operand.end, end: node.end }, (keepsBrackets ? ')' : '') + hint),
  );
}

function replaceAll(target: MappedText | undefined, text: string): Edits {
  const edit = target?.edit({ start: 0, end: target.text.length }, text);
  return edit && [edit];
}

function replaceText({ value }: Argument, text: string): Edits {
  return value.kind === 'text' ? replaceAll(value.text, text) : undefined;
}

/** The new link copies the line break and indentation of the one that ends the chain. */
function addConfig({ place, node, receiver }: Call, key: string, value: string): Edits {
  if (!receiver) return undefined;
  const gap = /^(?:\s|\\|#.*)*/.exec(place.unit.code.text.slice(receiver.end, node.end))?.[0] ?? '';
  const lineBreak = /(?: *\\)?\r?\n[ \t]*$/.exec(gap.replace(/#.*/g, ''))?.[0].replace('\r', '') ?? '';
  return insert(
    place,
    receiver.end + gap.length,
    `.config(${quoted(place, key)}, ${quoted(place, value)})${lineBreak}`,
  );
}

function editSetting(call: Call, role: RoleOf<'setting'>, change: Change): Edits {
  const { place, node } = call;
  // A call in a loop or a wrapper serves several keys, so only the literals that reach it may change.
  const isShared = role.key.node?.kind !== 'string';
  if (change.kind === 'set-key') return replaceText(role.key, change.key);
  if (change.kind === 'set-value') return role.value && setValue(place, role.value, change.value, isShared);
  if (change.kind !== 'remove' || isShared) return undefined;
  const isStatement = place.statement.kind === 'expression' && place.statement.value === node;
  if (role.isChained) return removeOperator(call);
  return isStatement ? removeStatement(place) : undefined;
}

function setValue(place: Place, argument: Argument, text: string, isShared: boolean): Edits {
  const { value, node } = argument;
  const isNumber = value.kind === 'constant' && typeof value.value === 'number' && /^-?(0|[1-9]\d*)$/.test(text);
  const isBoolean = value.kind === 'constant' && typeof value.value === 'boolean' && /^(true|false)$/.test(text);
  const code = isNumber ? text : isBoolean ? (text === 'true' ? 'True' : 'False') : quoted(place, text, node);
  if (isShared) return value.kind === 'constant' ? replaceAll(value.written, code) : replaceText(argument, text);
  return node && ((node.kind === 'string' ? replaceText(argument, text) : undefined) ?? replace(place, node, code));
}
