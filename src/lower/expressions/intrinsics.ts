/** Builtins that need the caller's variables, or that are an operator in JavaScript. */
import { needsFallback } from '../../../runtime/lib/pcre/analysis.js';
import type { Callees } from '../../analyze/callees.js';
import { TYPE_TESTS } from '../../analyze/inference/conditions.js';
import {
  ARRAY,
  arrayType,
  BOOL,
  boolType,
  FLOAT,
  INT,
  intType,
  is,
  isSafeInt,
  join,
  mayBe,
  NULL,
  NUMBER,
  OBJECT,
  STRING,
  stringType,
} from '../../analyze/types.js';
import { calledName, compactedNames } from '../../analyze/variables.js';
import type { Call, Expression } from '../../parse/syntax.js';
import { array, binary, call, cast, id, invoke, member, NULL_JS, text, token } from '../build.js';
import { checked } from '../checks.js';
import { anyValue, asFloat, boxed, code, floatCode, typed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { consume, Steps } from '../operands.js';
import type { Expr } from '../tree.js';
import { checkedArguments, Loans } from './arguments.js';
import { functionInfo } from './call.js';
import { intCast } from './cast.js';
import { provenKey } from './element.js';
import { contentOf, variablesOf } from './variable.js';

const LENGTH = intType(31, false);

/** Notes whether a call may bring the program a pattern that JavaScript's engine cannot run. */
export function notePatterns(cx: Context, node: Call): void {
  const name = calledName(node) ?? '';
  if (!name.startsWith('preg_') || /^preg_(?:quote|last_error)/.test(name)) return;
  const pattern = node.args?.[0] && cx.fold(node.args[0].value);
  if (typeof pattern !== 'string' || needsFallback(pattern)) cx.module.linker.needsPatternFallback = true;
}

function typeTest(cx: Context, bits: number, value: Code): Expr | undefined {
  const subject =
    mayBe(value.seenAs ?? value.type, bits) && value.type.bits !== FLOAT
      ? value.js
      : cast(boxed(cx, value), ['unknown']);
  if (bits === NULL) return binary(subject, '===', NULL_JS);
  if (bits === STRING || bits === BOOL)
    return binary(
      { kind: 'unary', operator: 'typeof', operand: subject },
      '===',
      text(bits === STRING ? 'string' : 'boolean'),
    );
  if (bits === ARRAY || bits === OBJECT)
    return binary(subject, 'instanceof', cx.helper(bits === ARRAY ? 'PhpArray' : 'PhpObject'));
  return cx.rt(bits === INT ? 'isInt' : 'isFloat', boxed(cx, value));
}

const MATH = new Set(['sqrt', 'floor', 'ceil']);

/** How to lower a builtin on arguments of these types, if there is a better way than calling it. */
function shortcut(cx: Context, name: string, nodes: Expression[]): ((args: Code[]) => Code) | undefined {
  const [first, second] = nodes.map((node) => cx.typeOf(node));
  if (nodes.length === 2) {
    const isKey = is(first, INT) || is(first, STRING);
    if (
      name === 'array_key_exists' &&
      isKey &&
      second.bits === ARRAY &&
      !cx.hasEffects(nodes[1]) &&
      !cx.hasEffects(nodes[0]) &&
      nodes.every(({ kind }) => kind !== 'call')
    ) {
      return ([key, source]) => code(invoke(typed(cx, source), 'has', provenKey(cx, key) as Expr), boolType);
    }
    if (
      name === 'intdiv' &&
      isSafeInt(first) &&
      !first.signed &&
      Number.isSafeInteger(cx.fold(nodes[1])) &&
      (cx.fold(nodes[1]) as number) > 0
    ) {
      return ([a, b]) => code(call(member(token('Math'), 'floor'), binary(typed(cx, a), '/', b.js)), first);
    }
    if ((name === 'min' || name === 'max') && isSafeInt(first) && isSafeInt(second)) {
      return (args) =>
        code(call(member(token('Math'), name), ...args.map((each) => typed(cx, each))), join(first, second));
    }
  }
  if (nodes.length !== 1) return undefined;
  const bits = TYPE_TESTS[name];
  if (bits !== undefined && name !== 'is_scalar') return ([value]) => code(typeTest(cx, bits, value) as Expr, boolType);
  if (name === 'count' && first.bits === ARRAY) return ([value]) => code(member(typed(cx, value), 'size'), LENGTH);
  if (name === 'strlen' && (first.bits === STRING || !cx.traced)) {
    const declared = cx.program.builtinFunction(name)?.info.parameters[0].type ?? null;
    return ([value]) =>
      code(
        member(
          typed(cx, checked(cx, value, { declared, owner: null, label: 'strlen#1:string' }), stringType),
          'length',
        ),
        LENGTH,
      );
  }
  if (name === 'intval' && is(first, NUMBER | STRING)) return ([value]) => intCast(cx, value);
  if (MATH.has(name) && is(first, NUMBER))
    return ([value]) => floatCode(call(member(token('Math'), name), asFloat(cx, value)));
  if (name === 'abs' && (first.bits === FLOAT || isSafeInt(first)))
    return ([value]) => code(call(member(token('Math'), name), typed(cx, value)), { ...value.type, signed: false });
  return undefined;
}

function passedArguments(cx: Context): Expr {
  const parameters = cx.scope.node?.parameters ?? [];
  const values = parameters.filter(({ variadic }) => !variadic).map(({ name }) => contentOf(cx, cx.scope.local(name)));
  return cx.rt(
    'passedArguments',
    id(cx.named('$arguments')),
    array(values),
    ...(parameters.at(-1)?.variadic ? [token('true')] : []),
  );
}

function lowerArgumentAccess(cx: Context, name: string, nodes: Expression[]): Code | undefined {
  if (nodes.length !== (name === 'func_get_arg' ? 1 : 0)) return undefined;
  if (cx.scope.node === null) {
    const complaint =
      name === 'func_num_args' ? 'must be called from a function context' : 'cannot be called from the global scope';
    return anyValue(cx.rt('fail', text(`${name}() ${complaint}`)));
  }
  if (name === 'func_get_args') return code(passedArguments(cx), arrayType);
  if (name === 'func_num_args')
    return code(
      cx.rt(
        'passedCount',
        id(cx.named('$arguments')),
        ...(cx.scope.node.parameters.at(-1)?.variadic ? [token(String(cx.scope.node.parameters.length - 1))] : []),
      ),
      LENGTH,
    );
  return consume(cx, nodes, ([position]) =>
    anyValue(
      cx.rt(
        'passedArgument',
        passedArguments(cx),
        cx.rt('asSafeInt', boxed(cx, position), text('func_get_arg#1:position')),
      ),
    ),
  );
}

export function lowerIntrinsic(cx: Context, node: Call, callees: Callees): Code | undefined {
  const name = calledName(node) ?? '';
  const [fn] = callees.candidates;
  if (node.args === null || callees.candidates.some(({ builtin }) => !builtin)) return undefined;
  const compacted = compactedNames(node);
  if (compacted)
    return code(
      cx.rt(
        'compactValues',
        array(compacted.map(text)),
        array(compacted.map((each) => contentOf(cx, cx.scope.local(each)))),
      ),
      arrayType,
    );
  if ((name === 'compact' || name === 'extract') && fn !== undefined) {
    const steps = new Steps(cx);
    const args = checkedArguments(
      cx,
      node,
      { ...callees, complete: true },
      cx.rt('known', functionInfo(cx, fn)),
      new Loans(cx, steps, node),
    );
    return steps.finish(anyValue(cx.rt('callWithVariables', variablesOf(cx), cx.strict, ...args)));
  }
  if (node.args.some((argument) => argument.spread || argument.name !== null)) return undefined;
  const nodes = node.args.map(({ value }) => value);
  if (name === 'get_defined_vars' && nodes.length === 0) return code(invoke(variablesOf(cx), 'toArray'), arrayType);
  if (/^func_(?:get_args?|num_args)$/.test(name)) return lowerArgumentAccess(cx, name, nodes);
  const build = callees.complete ? shortcut(cx, name, nodes) : undefined;
  return build && consume(cx, nodes, build);
}
