import { Call, type Argument } from './call';
import { dict, entriesOf, itemsOf, list, NO_ENTRIES, pairsOf, widen, withEntries } from './collections';
import { defineFunction, invoke } from './functions';
import type { Interpreter } from './interpreter';
import { comprehend } from './loops';
import { callMethod, itemOf, memberOf } from './members';
import { operate } from './operators';
import { labelOf, locate, type Place } from './scope';
import { assign } from './statements';
import { joinTexts, literalParts } from './strings';
import type { Expression, ExpressionOf } from './syntax';
import { escape, stringOf, truthOf, unknown, type Value } from './values';

/** The part that is evaluated first, in the forms that make long chains. */
function headOf(node: Expression): Expression | undefined {
  switch (node.kind) {
    case 'member':
    case 'index':
      return node.object;
    case 'call':
      return node.callee.kind === 'member' ? node.callee.object : node.callee;
    case 'operation':
      return node.operands[0];
    case 'group':
    case 'spread':
      return node.value;
    default:
      return undefined;
  }
}

/** Walks a chain of calls or operators in a loop, so that its length costs no stack. */
export function evaluate(interpreter: Interpreter, expression: Expression, place: Place): Value {
  const links: Expression[] = [];
  let root = expression;
  for (let head = headOf(root); head; head = headOf(root)) {
    links.push(root);
    root = head;
  }
  const first = evaluateRoot(interpreter, root, place);
  return links.reduceRight((head, link) => evaluateLink(interpreter, link, head, place), first);
}

function evaluateLink(interpreter: Interpreter, node: Expression, head: Value, place: Place): Value {
  interpreter.budget.step();
  switch (node.kind) {
    case 'member':
      return memberOf(interpreter, head, node.name, place, node);
    case 'index':
      return itemOf(interpreter, head, evaluate(interpreter, node.index, place), place, node);
    case 'call': {
      const call = evaluateArguments(interpreter, node, place);
      const name = node.callee.kind === 'member' ? node.callee.name : undefined;
      return (
        interpreter.semantics.dispatch?.(head, name, call) ??
        (name === undefined ? invoke(interpreter, head, call) : callMethod(interpreter, head, name, call))
      );
    }
    case 'operation': {
      const others = node.operands.slice(1).map((operand) => evaluate(interpreter, operand, place));
      return applyOperator(interpreter, node.operator, [head, ...others], place, node);
    }
    default:
      return head;
  }
}

export function applyOperator(
  interpreter: Interpreter,
  operator: string,
  operands: readonly Value[],
  place: Place,
  node: Expression,
): Value {
  const known =
    interpreter.semantics.operate(operator, operands, place, node) ?? operate(operator, operands, locate(place, node));
  if (known) return known;
  const [first] = operands;
  const foreign = first?.kind === 'unknown' ? first.foreign : undefined;
  return { ...unknown(labelOf(place, node)), foreign, origin: { kind: 'operation', operator, operands } };
}

function evaluateRoot(interpreter: Interpreter, node: Expression, place: Place): Value {
  interpreter.budget.step();
  const valueOf = (part: Expression): Value => evaluate(interpreter, part, place);
  switch (node.kind) {
    case 'name': {
      const value = place.scope.lookup(node.name) ?? interpreter.undefinedName(node.name);
      return interpreter.semantics.read?.(value, place, node) ?? value;
    }
    case 'constant': {
      const { value, isFloat, start, end } = node;
      return { kind: 'constant', value, isFloat, written: place.unit.code.slice(start, end) };
    }
    case 'string': {
      const parts = node.literals.flatMap((literal) => literalParts(literal, place, valueOf));
      return parts.length === 1 && parts[0] ? parts[0] : joinTexts(parts, locate(place, node));
    }
    case 'conditional':
      return evaluateConditional(interpreter, node, place);
    case 'list': {
      const parts = node.items.map((item) =>
        item.kind === 'spread' ? itemsOf(valueOf(item)) : { items: [valueOf(item)], complete: true },
      );
      const isComplete = parts.every((part) => part.complete);
      const items = parts.flatMap((part) => part.items);
      return list(items, isComplete);
    }
    case 'dict':
      return evaluateDict(node, valueOf);
    case 'comprehension':
      return comprehend(interpreter, node, place);
    case 'lambda':
      return defineFunction(interpreter, node.definition, place);
    case 'bind': {
      const value = valueOf(node.value);
      assign(interpreter, node.target, value, place);
      return value;
    }
    default:
      if (node.kind === 'other') escape(node.parts.map(valueOf));
      return unknown(labelOf(place, node), 'syntax');
  }
}

function evaluateConditional(interpreter: Interpreter, node: ExpressionOf<'conditional'>, place: Place): Value {
  const truth = truthOf(evaluate(interpreter, node.condition, place));
  const run = (branch: Expression): Value => {
    interpreter.backlog.done(place, branch);
    return evaluate(interpreter, branch, place);
  };
  if (truth === undefined) {
    return widen(interpreter.either([() => run(node.then), () => run(node.otherwise)]), labelOf(place, node));
  }
  const [taken, other] = truth ? [node.then, node.otherwise] : [node.otherwise, node.then];
  interpreter.backlog.addBranch(place, other, other, (later) => escape([evaluate(interpreter, other, later)]));
  return run(taken);
}

function evaluateDict(node: ExpressionOf<'dict'>, valueOf: (part: Expression) => Value): Value {
  let complete = true;
  const pairs = node.entries.flatMap(({ key, value }): [Value, Value][] => {
    if (key) return [[valueOf(key), valueOf(value)]];
    const spread = entriesOf(valueOf(value));
    complete &&= spread.complete;
    return pairsOf(spread);
  });
  return dict(withEntries(NO_ENTRIES, pairs, complete));
}

function evaluateArguments(interpreter: Interpreter, node: ExpressionOf<'call'>, place: Place): Call {
  let complete = true;
  const args: Argument[] = [];
  for (const { name, value: written } of node.args) {
    const value = evaluate(interpreter, written, place);
    if (written.kind === 'spread') {
      complete &&= itemsOf(value).complete;
      for (const argument of spreadArguments(value)) args.push(argument);
    } else args.push({ name, value, node: written });
  }
  return new Call(place, node, args, complete, node.callee.kind === 'member' ? node.callee.object : undefined);
}

function spreadArguments(value: Value): Argument[] {
  if (value.kind === 'dict') {
    return pairsOf(value.content.value).map(([key, entry]) => ({ name: stringOf(key) ?? '', value: entry }));
  }
  const { items, complete } = itemsOf(value);
  if (!complete) escape(items);
  return complete ? items.map((item) => ({ value: item })) : [];
}
