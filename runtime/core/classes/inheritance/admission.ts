/** The switch through which a class that was put together at compile time can be checked, without importing the checks. */
import type { ClassInfo } from '../class-info.js';

/** See `admitClass`. */
export type Admission = (info: ClassInfo, early: boolean, register: () => void) => boolean;

export let admission: Admission | null = null;

export function setAdmission(value: Admission): void {
  admission = value;
}
