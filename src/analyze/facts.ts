import type { ClassSymbol } from './symbols.js';

/** What the program does anywhere. Each fact that is false, or name that is absent, lets the lowering do less. */
export class Facts {
  /** Code that is not part of this compilation may run. Then all the other facts are assumed. */
  isOpen = false;
  /** The program can tell when a value is freed, so counts are exact. */
  countsExactly = false;
  /** It can tell by more than a reference's decay, so objects are numbered and cycles are collected. */
  seesLifetimes = false;
  /** It can also see object numbers, so no object is spared its count. */
  countsEveryObject = false;
  /** It reaches members by computed name through builtins, or makes objects without their constructors. */
  isReflective = false;
  /** A builtin may bind any property to a reference, which reflection itself never does. */
  bindsAnyProperty = false;
  /** It binds a reference to a static property whose name is computed. */
  bindsComputedStatics = false;
  /** It gives builtins names of classes that come from data. */
  looksUpClasses = false;
  unserializes = false;
  clones = false;
  /** It asks for doc comments, defaults, attributes or lines. */
  needsDetails = false;
  rebindsClosures = false;
  /** It has a call of `array_walk` that inference follows. */
  walksPlainly = false;
  /** An output handler may see how its output is cut into writes. */
  buffersOutput = false;
  /** An error or output handler may change an array in place, and so may almost any step. */
  hasMutatingHandler = false;
  /** A `__toString` or `count` method may write to a property. */
  hasWritingConversions = false;
  registersAutoloader = false;
  readsLastError = false;
  hasIncludes = false;
  includesFromClasses = false;
  /** An autoloader prints or runs other code, so that loading a class may show. */
  hasEventfulAutoloader = false;
  /** A constructor may be called again, or on an object that is already built. */
  recallsConstructors = false;
  /** Reading a property or an element, or making a string, may run its code. */
  hasMagicProperties = false;
  hasArrayAccess = false;
  hasMagicCalls = false;
  usesComputedGlobals = false;
  readonly globalNames = new Set(['argv', 'argc']);
  readonly hookedProperties = new Set<string>();
  /** Properties that may come to hold a reference, or be unset. */
  readonly referencedProperties = new Set<string>();
  readonly unsetProperties = new Set<string>();
  /** Static properties that may be written. `null` is one whose name is computed. */
  readonly changedStatics = new Set<string | null>();
  /** The scopes that do either to a property whose name is computed; `undefined` is any scope. */
  readonly computedReferenceScopes = new Set<ClassSymbol | null | undefined>();
  readonly computedUnsetScopes = new Set<ClassSymbol | null | undefined>();
  /** Lower-case names that `as` gives to the methods of traits. */
  readonly traitAliases = new Set<string>();
  /** The lower-case names in each `class_alias`, with `null` for one that is computed. */
  readonly classAliases: { original: string | null; alias: string | null }[] = [];
  readonly propertiesReadByOffset = new Set<string>();
  /** Lower-case names of the attributes in use. */
  readonly attributes = new Set<string>();
  /** How the names begin of the global constants that it looks up by computed names, or by names in data. */
  readonly constantPrefixes = new Set<string>();
  /** The string literals that could be names, as written. */
  readonly names = new Set<string>();

  /** Any property that `viewer` sees may be unset, or bound to a reference. */
  exposeProperties(viewer: null | undefined): void {
    this.computedReferenceScopes.add(viewer);
    this.computedUnsetScopes.add(viewer);
  }
}
