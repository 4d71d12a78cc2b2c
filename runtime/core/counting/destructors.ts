import { canAccessMethod } from '../classes/access.js';
import type { ClassInfo } from '../classes/class-info.js';
import { warn } from '../errors/reporting.js';
import { runningScope, tracing } from '../errors/stack.js';
import { error, chainThrown, swapInFlight } from '../errors/throwing.js';
import { invokeHeld } from '../functions/invocation.js';
import { describeScope } from '../objects/methods.js';
import type { PhpObject } from '../objects/object.js';
import { usesHiddenDestructors } from '../program/features.js';
import { lifecycle } from '../program/settings.js';
import { discard, retain } from './counts.js';
import type { Value } from '../values/value.js';

const NO_ARGUMENTS: never[] = [];

/** A destructor may interrupt an exception. */
export function callDestructor(object: PhpObject, info: ClassInfo): void {
  if (lifecycle.crashed) return;
  const interrupted = swapInFlight(null);
  try {
    runDestructor(object, info);
  } catch (thrown) {
    throw chainThrown(thrown, interrupted === null ? undefined : retain(interrupted));
  }
  swapInFlight(interrupted);
}

function runDestructor(object: PhpObject, info: ClassInfo): void {
  const { destructor, plainDestructor } = info;
  if (plainDestructor !== undefined && !tracing) return discard(plainDestructor.call(object) as Value);
  object.$destroy?.();
  if (destructor === undefined) return;
  if (usesHiddenDestructors && destructor.visibility !== 'public' && !canAccessMethod(destructor, runningScope())) {
    const call = `Call to ${destructor.visibility} ${info.label}::__destruct() from ${describeScope(runningScope())}`;
    if (!lifecycle.shuttingDown) throw error(call);
    warn(`${call} during shutdown ignored`);
  } else discard(invokeHeld(destructor, object, NO_ARGUMENTS, false));
}
