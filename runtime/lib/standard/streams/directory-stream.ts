import { Failure } from '../../../host/failure.js';
import { Stream } from './stream.js';

/** A stream of names. */
export abstract class DirectoryStream extends Stream {
  override guarded = true;

  constructor() {
    super('r');
  }

  abstract nextName(): string | false;
  abstract restart(): void;

  protected pull(): false {
    return false;
  }

  protected push(): false {
    return false;
  }

  protected move(): boolean {
    this.restart();
    return true;
  }
}

export class ListedDirectory extends DirectoryStream {
  private index = 0;

  constructor(
    readonly streamType: string,
    private names: string[],
    private readonly relist: () => string[] | Failure,
  ) {
    super();
  }

  nextName(): string | false {
    this.ended = this.index === this.names.length;
    return !this.ended && this.names[this.index++];
  }

  restart(): void {
    const names = this.relist();
    this.names = names instanceof Failure ? [] : names;
    this.index = 0;
  }
}
