/** The shape of the table that `scripts/generate-builtins.ts` derives from the runtime. */
import type { ClassMeta, Declared } from '../../runtime/core/classes/meta.js';

export interface BuiltinSource {
  /** The path inside `runtime/`, without its extension. */
  module: string;
  export: string;
  /** The folder under `runtime/lib/`. */
  extension: string;
}

/** Numbers are text, since JSON has neither 64-bit ints nor infinities. */
export type ConstantLiteral = { int: string } | { float: string } | { plain: string | boolean | null };

export interface BuiltinFunctionData extends BuiltinSource {
  declared: Declared;
}

export interface BuiltinClassData extends BuiltinSource {
  name: string;
  meta: Omit<ClassMeta, 'interfaces'>;
  parent: string | null;
  interfaces: string[];
  constants: Record<string, ConstantLiteral>;
}

export interface BuiltinConstantData extends BuiltinSource {
  /** Absent when the export is a function that makes the value. */
  value?: ConstantLiteral;
  deprecated?: string;
}

export interface BuiltinData {
  /** By lower-case name. */
  functions: Record<string, BuiltinFunctionData>;
  classes: Record<string, BuiltinClassData>;
  constants: Record<string, BuiltinConstantData>;
  /** The module of each name that `runtime/core/` exports; empty when several do. */
  helpers: Record<string, string>;
}

/** What stands in for a builtin under an old version. */
export type OldBuiltins = Pick<BuiltinData, 'functions' | 'constants'>;
