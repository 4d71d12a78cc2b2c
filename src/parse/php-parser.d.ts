// php-parser publishes types for its tree only. These are the parts of its lexer and parser that we extend.

declare module 'php-parser/src/tokens.js' {
  const tokens: { names: Record<string, number> };
  export default tokens;
}

declare module 'php-parser/src/lexer.js' {
  export default class Lexer {
    constructor(engine: { tokens: { names: Record<string, string> } });
    EOF: string;
    version: number;
    all_tokens: boolean;
    mode_eval: boolean;
    keywords: Record<string, string>;
    castKeywords: Record<string, string>;
    offset: number;
    yytext: string;
    curCondition: string;
    stateCb(): void;
    setInput(input: string): this;
    begin(state: string): this;
    popState(): string;
    nextINITIAL(): this;
    is_HEREDOC(): boolean;
    matchST_IN_SCRIPTING(): string | void;
  }
}

declare module 'php-parser/src/parser.js' {
  import type Lexer from 'php-parser/src/lexer.js';

  export default class Parser {
    constructor(lexer: Lexer, ast: null);
    token: string;
  }
}
