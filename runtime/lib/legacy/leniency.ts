/** Before PHP 8, a builtin function that refused its arguments warned and gave a value. */
import { discard } from '../../core/counting/counts.js';
import { mark } from '../../core/counting/temporaries.js';
import { warn } from '../../core/errors/reporting.js';
import { ArgumentCountError, PhpTypeError, ValueError } from '../../core/errors/throwables.js';
import { caught, handled } from '../../core/errors/throwing.js';
import type { FunctionInfo } from '../../core/functions/function-info.js';
import type { BuiltinRunner } from '../../core/functions/invocation.js';
import { toStr } from '../../core/values/conversions.js';

/** What the function gave in place of this error, if the error is its own rather than a callback's. */
function resultOfRefusal({ name }: FunctionInfo, thrown: unknown): null | false | undefined {
  if (thrown instanceof ValueError) return name === 'str_repeat' ? null : false;
  if (!(thrown instanceof PhpTypeError)) return undefined;
  const message = toStr(thrown.message);
  if (message.startsWith(`${name}(`)) return /resource|^u?[ak]?r?sort\(/.test(message) ? false : null;
  return thrown instanceof ArgumentCountError && name.endsWith('printf') ? false : undefined;
}

export function leniently(run: BuiltinRunner): BuiltinRunner {
  return (fn, self, args, extra, strict) => {
    const height = mark();
    try {
      return run(fn, self, args, extra, strict);
    } catch (thrown) {
      const isStrict = strict && !(thrown instanceof ValueError);
      const result = fn.owner !== null || isStrict ? undefined : resultOfRefusal(fn, thrown);
      if (result === undefined) throw thrown;
      const refusal = handled(caught(thrown, height));
      const message = toStr(refusal.message);
      discard(refusal);
      warn(message);
      return result;
    }
  };
}
