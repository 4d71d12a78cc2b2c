/** Something to undo when its statement is left: a loop's cursor, or `@`. */
export abstract class Cleanup {
  abstract close(): void;
}
