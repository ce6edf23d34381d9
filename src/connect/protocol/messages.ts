/** Messages as plain objects: fields in camel case, enums by name, and 64-bit numbers as decimal strings. */
import type { StorageLevel } from "../../sql/application/storage-level.ts";

export interface Message {
  readonly [field: string]: unknown;
}

/** Holds one kind, by its field's name. */
export interface TypeMessage extends Message {
  readonly decimal?: { readonly precision?: number; readonly scale?: number };
  readonly yearMonthInterval?: IntervalMessage;
  readonly dayTimeInterval?: IntervalMessage;
  readonly array?: { readonly elementType: TypeMessage; readonly containsNull?: boolean };
  readonly map?: {
    readonly keyType: TypeMessage;
    readonly valueType: TypeMessage;
    readonly valueContainsNull?: boolean;
  };
  readonly struct?: { readonly fields: readonly FieldMessage[] };
  readonly udt?: { readonly type?: string; readonly jvmClass?: string };
}

export interface IntervalMessage {
  readonly startField?: number;
  readonly endField?: number;
}

export interface FieldMessage {
  readonly name?: string;
  readonly dataType: TypeMessage;
  readonly nullable?: boolean;
  readonly metadata?: string;
}

export interface Response {
  readonly serverSideSessionId?: string;
}

export interface ExecuteResponse extends Response {
  readonly responseId?: string;
  readonly schema?: TypeMessage;
  readonly arrowBatch?: { readonly rowCount?: string; readonly startOffset?: string; readonly data: Uint8Array };
  readonly sqlCommandResult?: { readonly relation: Message };
  readonly checkpointCommandResult?: { readonly relation: Message };
  readonly mlCommandResult?: Message;
  readonly executionProgress?: { readonly stages: readonly { numTasks?: string; numCompletedTasks?: string }[] };
  readonly resultComplete?: object;
}

export interface AnalyzeResponse extends Response {
  readonly schema?: { readonly schema: TypeMessage };
  readonly explain?: { readonly explainString: string };
  readonly inputFiles?: { readonly files: string[] };
  readonly getStorageLevel?: { readonly storageLevel: Partial<StorageLevel> };
  readonly sparkVersion?: { readonly version: string };
}

export interface ConfigResponse extends Response {
  readonly pairs: readonly { readonly key: string; readonly value?: string }[];
  readonly warnings: readonly string[];
}

export interface ErrorResponse extends Response {
  readonly rootErrorIdx?: number;
  readonly errors: readonly { errorTypeHierarchy: string[]; message?: string; causeIdx?: number }[];
}

/** The calls that have one answer. */
export interface Answers {
  AnalyzePlan: AnalyzeResponse;
  Config: ConfigResponse;
  FetchErrorDetails: ErrorResponse;
  Interrupt: Response;
  ReleaseExecute: Response;
  ReleaseSession: Response;
}
