const MAGIC =
  /^__(?:construct|destruct|[gs]et|isset|unset|call(?:static)?|clone|sleep|wakeup|(?:un)?serialize|tostring|debuginfo|set_state|proto__)$/i;

/** Whether the face leaves a public member out, because PHP itself calls it or JavaScript needs its name. */
export function isHiddenMember(name: string, isStatic: boolean): boolean {
  return name === (isStatic ? 'prototype' : 'constructor') || MAGIC.test(name);
}
