/** What the machine and the process say about themselves. Text is JavaScript's, not bytes. */
import { nodeProcess } from './node.js';

import type { OperatingSystem } from './node-api.js';

export interface SystemNames {
  system: string;
  host: string;
  release: string;
  version: string;
  machine: string;
}

function operatingSystem(): OperatingSystem | undefined {
  return nodeProcess()?.getBuiltinModule('node:os');
}

export function systemNames(): SystemNames {
  const os = operatingSystem();
  if (os === undefined) return { system: 'Linux', host: 'localhost', release: '', version: '', machine: 'unknown' };
  return {
    system: os.type(),
    host: os.hostname(),
    release: os.release(),
    version: os.version(),
    machine: os.machine(),
  };
}

export function environmentVariables(): Record<string, string | undefined> {
  return nodeProcess()?.env ?? {};
}

export function processId(): number | undefined {
  return nodeProcess()?.pid;
}

export function userName(): string {
  try {
    return operatingSystem()?.userInfo().username ?? '';
  } catch {
    // The user may have no entry in the system's database.
    return '';
  }
}

export function loadAverages(): number[] | undefined {
  return operatingSystem()?.loadavg();
}

/** Bytes of JavaScript's heap that are in use, and that are reserved. */
export function heapSize(): { used: number; reserved: number } {
  const statistics = nodeProcess()?.getBuiltinModule('node:v8').getHeapStatistics();
  return { used: statistics?.used_heap_size ?? 0, reserved: statistics?.total_heap_size ?? 0 };
}

export function resourceUsage(): Record<string, number> | undefined {
  return nodeProcess()?.resourceUsage();
}
