import type { FileStatus } from '../../../host/disk.js';
import type { StreamContext } from './context.js';
import type { DirectoryStream } from './directory-stream.js';
import type { Stream } from './stream.js';

/** A change that `touch`, `chmod`, `chown` or `chgrp` asks for. */
export type Change =
  | { kind: 'times'; times: readonly [modified: number, accessed: number] | null }
  | { kind: 'mode'; mode: number }
  | { kind: 'user' | 'group'; account: string | number; followsLinks: boolean };

/** What serves the paths of one protocol. It warns of its own failures, except that opening returns the reason. */
export interface Wrapper {
  readonly label: string;
  readonly isRemote?: boolean;
  open?(path: string, mode: string, options: number, context: StreamContext): Stream | string;
  openDirectory?(path: string, context: StreamContext): DirectoryStream | string;
  status?(path: string, flags: number): FileStatus | undefined;
  unlink?(path: string, context: StreamContext): boolean;
  rename?(from: string, to: string, context: StreamContext): boolean;
  makeDirectory?(path: string, mode: number, recursive: boolean, context: StreamContext): boolean;
  removeDirectory?(path: string, context: StreamContext): boolean;
  change?(path: string, change: Change): boolean;
}
