/**
 * What the program may do. A bundle sets to `false` those that its program cannot, which drops the code behind them.
 * `src/pack/features.ts` decides.
 */

/** Make closures, or call what a value names. */
export const usesCallables: boolean = true;
/** Have an object that is `Traversable`. */
export const usesIterators: boolean = true;
/** Have a class with constants or cases. */
export const usesConstants: boolean = true;
export const usesStaticMethods: boolean = true;
/** Have a class with static properties. */
export const usesStatics: boolean = true;
export const usesEnums: boolean = true;
/** Have attributes, or use a deprecated builtin. */
export const usesAttributes: boolean = true;
/** Have `__get`, `__set`, `__call` and their kin, or objects with undeclared properties. */
export const usesMagic: boolean = true;
export const usesHooks: boolean = true;
export const usesPublicProperties: boolean = true;
/** Have a class with a typed property, own or inherited. */
export const usesTypedProperties: boolean = true;
export const usesNamedArguments: boolean = true;
/** Pass an argument by reference, or bind a property to one. */
export const usesReferences: boolean = true;
/** Store an object where it could come to hold itself. */
export const usesCycles: boolean = true;
/** Ask mbstring or iconv for an encoding other than UTF-8. */
export const usesEncodings: boolean = true;
/** Ask that of an HTML function. */
export const usesCharsets: boolean = true;
/** Have a loop, or call its own code. Without either, the general paths are fast enough. */
export const usesFastPaths: boolean = true;
/** Be a script that uses the fast paths. A library does without the longer ones, to stay small. */
export const favorsSpeed: boolean = true;
export const usesTraits: boolean = true;
/** Declare or name an interface, which a JavaScript object could then implement. */
export const usesInterfaces: boolean = true;
/** Be a script, or reach a global variable. */
export const usesGlobals: boolean = true;
/** Have a destructor that is not public. */
export const usesHiddenDestructors: boolean = true;
/** Hold an object weakly. */
export const usesWeakMaps: boolean = true;
/** Have a readonly property, or one that fewer may write than read. */
export const usesReadonly: boolean = true;
/** Have a constant, or a static property whose default is worked out when its class is first used. */
export const usesInitializers: boolean = true;
/** Make an object of a class that it does not name, as `new static` does. */
export const usesLateNew: boolean = true;
/** Read a constant or a static property of a class that it does not name. */
export const usesLateValues: boolean = true;
export const usesClone: boolean = true;
/** Look a function up by its name. */
export const usesFunctionNames: boolean = true;
