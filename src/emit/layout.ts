import { Writer } from './writer.js';

/** Breaks lines that are too long. Only TypeScript is laid out, since JavaScript goes to an engine or a bundler. */
export class Layout {
  readonly out = new Writer();
  /** Whether what is being printed is to stay on its line. */
  private isFlat: boolean;

  constructor(protected readonly withTypes: boolean) {
    this.isFlat = !withTypes;
  }

  protected flat(print: () => void, isFlat = true): void {
    const outer = this.isFlat;
    this.isFlat = isFlat || !this.withTypes;
    print();
    this.isFlat = outer;
  }

  protected fits(print: () => void): boolean {
    return this.isFlat || this.out.fits(() => this.flat(print));
  }

  /** Prints on one line if there is room, and in the `broken` form otherwise. */
  protected group(print: () => void, broken: () => void): void {
    if (this.isFlat) print();
    else if (this.fits(print)) this.flat(print);
    else broken();
  }

  /** Starts lines of their own, which may be broken whatever is around them. */
  protected lines(print: () => void): void {
    this.out.indented(() => this.flat(print, false));
  }

  protected inline<T>(items: readonly T[], print: (item: T) => void): void {
    for (let position = 0; position < items.length && !this.out.isSettled; position++) {
      if (position > 0) this.out.write(', ');
      print(items[position]);
    }
  }

  /** An item on each line. */
  protected stacked<T>(items: readonly T[], print: (item: T) => void, endsWithComma = true): void {
    if (items.length === 0) return;
    this.lines(() =>
      items.forEach((item, position) => {
        print(item);
        if (endsWithComma || position < items.length - 1) this.out.write(',');
        this.out.endLine();
      }),
    );
  }

  /** As many items on each line as it has room for. */
  protected filled<T>(items: readonly T[], print: (item: T) => void): void {
    this.lines(() => {
      items.forEach((item, position) => {
        if (position > 0 && this.fits(() => print(item))) this.out.write(' ');
        else if (position > 0) this.out.endLine();
        print(item);
        this.out.write(',');
      });
      this.out.endLine();
    });
  }
}
