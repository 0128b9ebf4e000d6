import type { EigenscopeError, ErrorCode } from "./types.js";

export function failure(code: ErrorCode, message: string, more?: Partial<EigenscopeError>): EigenscopeError {
  return Object.assign(new Error(message), { code }, more);
}

/** Lets a caller show a refusal while still letting a bug escape. */
export function asRefusal(error: unknown): EigenscopeError {
  if (error instanceof Error && typeof (error as Partial<EigenscopeError>).code === "string") {
    return error as EigenscopeError;
  }
  throw error;
}
