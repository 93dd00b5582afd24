/** Why input was refused. Later releases may add codes. */
export type CrsErrorCode =
  | 'empty'
  | 'not-a-crs'
  | 'syntax'
  | 'truncated'
  | 'too-large'
  | 'incomplete'
  | 'invalid-value'
  | 'unsupported'
  | 'unknown-code'
  | 'unknown-method'
  | 'unknown-parameter'
  | 'cannot-express'
  | 'load-failed'
  | 'invalid-grid'
  | 'invalid-tile-grid'
  | 'vertical-mismatch'
  | 'code-in-use'
  | 'invalid-argument';

/** A doubt about a text that was read all the same. Later releases may add codes. */
export interface CrsWarning {
  readonly code:
    'unknown-datum' | 'regional-shift' | 'missing-grid' | 'contradiction' | 'code-mismatch' | 'ambiguous' | 'ignored';
  readonly message: string;
}

export type Warn = (code: CrsWarning['code'], message: string) => void;

/** A position in a text. Without a text, as in PROJJSON given as an object, there is none to report. */
export interface Place {
  readonly source?: string;
  readonly offset?: number;
}

/** The one error that prjkit throws for bad input. `line` and `column` count from 1. */
export class CrsError extends Error {
  override readonly name = 'CrsError';
  readonly code: CrsErrorCode;
  declare readonly line?: number;
  declare readonly column?: number;

  constructor(code: CrsErrorCode, message: string, options?: { line?: number; column?: number; cause?: unknown }) {
    super(options?.line ? `${message} (line ${options.line}, column ${options.column})` : message, options);
    this.code = code;
    if (options?.line) Object.assign(this, { line: options.line, column: options.column });
  }
}

export function refuse(code: CrsErrorCode, message: string, place?: Place): never {
  const lines = place?.source?.slice(0, place.offset).split(/\r\n?|\n/);
  throw new CrsError(code, message, lines && { line: lines.length, column: lines[lines.length - 1].length + 1 });
}

/** Users' text for a message: quoted, on one line, and short. */
export function quote(text: string | number): string {
  const whole = String(text);
  return JSON.stringify(whole.length > 80 ? `${whole.slice(0, 80)}…` : whole);
}
