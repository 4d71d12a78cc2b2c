export interface CompileOptions {
  /** The PHP whose meaning the code has. The default is `'8.5'`. */
  phpVersion?: '5.6' | '7.4' | '8.5';
  /** `'always'` counts references even where no destructor can tell. */
  refcount?: 'auto' | 'always';
  /** The encoding of source files that are not UTF-8. */
  encoding?: string;
  /** Folders that `include` and `require` search, before `/usr/share/php`. */
  includePath?: string[];
  /** Functions and classes that the program names only in computed strings. */
  keep?: string[];
  /** TypeScript or JavaScript modules whose exports PHP code can use. */
  extensions?: string[];
}

export interface InputOptions extends CompileOptions {
  /** Files, folders, globs or Composer projects. */
  input: string | string[];
  /** Globs of files to leave out. */
  exclude?: string[];
  /** Called as each file is read, with how many have been. */
  onProgress?: (count: number, path: string) => void;
}

export interface BuildOptions extends InputOptions {
  outDir: string;
}

export interface PackOptions extends BuildOptions {
  /** The package's name. The default comes from `composer.json`, or else from the input. */
  name?: string;
  /** A script to make the package's executable. */
  bin?: string;
}
