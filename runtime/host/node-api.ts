/** The part of Node's API that the runtime uses, so that compiled output type-checks without Node's own types. */

export interface NodeBuffer extends Uint8Array {
  toString(encoding?: 'latin1' | 'utf8' | 'hex' | 'base64', start?: number, end?: number): string;
}

export type NodePath = string | NodeBuffer;

export type NodeStats = Record<
  | 'dev'
  | 'ino'
  | 'mode'
  | 'nlink'
  | 'uid'
  | 'gid'
  | 'rdev'
  | 'size'
  | 'blksize'
  | 'blocks'
  | 'atimeMs'
  | 'mtimeMs'
  | 'ctimeMs',
  number
> & { isFile(): boolean };

type ReadStatus = (path: NodePath, options: { throwIfNoEntry: false }) => NodeStats | undefined;
type WithTwoPaths = (from: NodePath, to: NodePath) => void;
type ChangeOwner = (path: NodePath, user: number, group: number) => void;

export interface FileSystem {
  constants: Record<'O_RDONLY' | 'O_WRONLY' | 'O_RDWR' | 'O_CREAT' | 'O_TRUNC' | 'O_APPEND' | 'O_EXCL', number>;
  openSync(path: NodePath, flags: number, mode: number): number;
  closeSync(descriptor: number): void;
  readSync(descriptor: number, buffer: NodeBuffer, start: number, length: number, offset: number | null): number;
  writeSync(descriptor: number, buffer: NodeBuffer, start: number): number;
  writeSync(descriptor: number, text: string, offset: number | null, encoding: 'latin1'): number;
  fstatSync(descriptor: number): NodeStats;
  ftruncateSync(descriptor: number, size: number): void;
  fsyncSync(descriptor: number): void;
  statSync: ReadStatus;
  lstatSync: ReadStatus;
  statfsSync(path: NodePath): Record<'bavail' | 'blocks' | 'bsize', number>;
  accessSync(path: NodePath, rights: number): void;
  realpathSync: { native(path: NodePath, encoding: 'latin1'): string };
  readdirSync(path: NodePath, encoding: 'latin1'): string[];
  readlinkSync(path: NodePath, encoding: 'latin1'): string;
  readFileSync(path: NodePath | URL, encoding: 'latin1' | 'utf8'): string;
  mkdirSync(path: NodePath, options: { mode: number; recursive: boolean }): unknown;
  rmdirSync(path: NodePath): void;
  unlinkSync(path: NodePath): void;
  renameSync: WithTwoPaths;
  copyFileSync: WithTwoPaths;
  symlinkSync: WithTwoPaths;
  linkSync: WithTwoPaths;
  chmodSync(path: NodePath, mode: number): void;
  chownSync: ChangeOwner;
  lchownSync: ChangeOwner;
  utimesSync(path: NodePath, accessed: Date, modified: Date): void;
}

export type OperatingSystem = Record<
  'type' | 'hostname' | 'release' | 'version' | 'machine' | 'tmpdir',
  () => string
> & {
  userInfo(): { username: string };
  loadavg(): number[];
};

export interface SourceMap {
  findEntry(line: number, column: number): { originalLine?: number };
}

interface Hash {
  update(text: string, encoding: 'latin1'): Hash;
  digest(encoding: 'latin1' | 'hex'): string;
}

interface BuiltinModules {
  'node:crypto': { createHash(algorithm: string): Hash };
  'node:fs': FileSystem;
  'node:module': { SourceMap: new (payload: unknown) => SourceMap };
  'node:os': OperatingSystem;
  'node:tty': { isatty(descriptor: number): boolean };
  'node:v8': {
    getHeapStatistics(): Record<'used_heap_size' | 'total_heap_size', number>;
    setFlagsFromString(flags: string): void;
  };
}

export interface NodeProcess {
  getBuiltinModule<Name extends keyof BuiltinModules>(name: Name): BuiltinModules[Name];
  argv: string[];
  env: Record<string, string | undefined>;
  exitCode?: number;
  pid: number;
  platform: string;
  versions: { v8?: string };
  chdir(path: string): void;
  cwd(): string;
  getuid?(): number;
  getgroups?(): number[];
  once(event: 'exit', listener: () => void): unknown;
  resourceUsage(): Record<string, number>;
  umask(mask?: number): number;
}

export interface NodeGlobals {
  process?: NodeProcess;
  Buffer: { from(text: string, encoding: 'latin1' | 'base64'): NodeBuffer; allocUnsafeSlow(size: number): NodeBuffer };
}
