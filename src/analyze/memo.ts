/** Remembers an answer for as long as what it is about lives. Only for questions whose inputs no longer change. */
export function memoized<Subject extends object, Key, Answer>(
  compute: (subject: Subject, key: Key) => Answer,
): (subject: Subject, key: Key) => Answer {
  const answers = new WeakMap<Subject, Map<Key, Answer>>();
  return (subject, key) => {
    let known = answers.get(subject);
    if (known === undefined) answers.set(subject, (known = new Map()));
    if (!known.has(key)) known.set(key, compute(subject, key));
    return known.get(key) as Answer;
  };
}
