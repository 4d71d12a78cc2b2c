import { retain } from '../../../core/counting/counts.js';
import { echo, flushOutput, writeOutput } from '../../../core/program/output.js';
import { writeStandardError } from '../../../host/console.js';
import { FileStream } from './file-stream.js';
import { Stream } from './stream.js';

/** Descriptor 0, 1 or 2, or another that the process has inherited. */
export class StandardStream extends FileStream {
  override seekable = false;

  protected override push(bytes: string): number | false {
    if (this.descriptor === 1) writeOutput(bytes);
    else if (this.descriptor === 2) {
      flushOutput();
      writeStandardError(bytes);
    } else return super.push(bytes);
    return bytes.length;
  }

  protected override flushSource(): boolean {
    flushOutput();
    return true;
  }
}

/** `php://output`, which writes as `echo` does. */
export class OutputStream extends Stream {
  readonly streamType = 'Output';
  override seekable = false;

  protected pull(): false {
    this.ended = true;
    return false;
  }

  protected push(bytes: string): number {
    echo(bytes);
    return bytes.length;
  }

  protected move(): false {
    return false;
  }
}

const constants: StandardStream[] = [];

function constantStream(descriptor: number, name: string): StandardStream {
  if (constants[descriptor] === undefined) {
    constants[descriptor] = retain(new StandardStream(descriptor, descriptor === 0 ? 'rb' : 'wb', descriptor + 1));
    constants[descriptor].uri = `php://${name}`;
  }
  return constants[descriptor];
}

/** @php const STDIN */
export function standardInput(): Stream {
  return constantStream(0, 'stdin');
}

/** @php const STDOUT */
export function standardOutput(): Stream {
  return constantStream(1, 'stdout');
}

/** @php const STDERR */
export function standardError(): Stream {
  return constantStream(2, 'stderr');
}
