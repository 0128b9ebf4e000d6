import { asRefusal } from "../api/errors.js";

/** Makes each named value when it is first asked for, and keeps it. */
export function keeper(): <T>(name: string, make: () => T) => T {
  const kept = new Map<string, unknown>();
  return <T>(name: string, make: () => T): T => {
    if (!kept.has(name)) kept.set(name, make());
    return kept.get(name) as T;
  };
}

/** The result, or the refusal in its place. */
export function orRefusal<T>(make: () => T): T | Error {
  try {
    return make();
  } catch (error) {
    return asRefusal(error);
  }
}

/** For an extra that a figure can do without. */
export function unlessRefused<T>(make: () => T): T | undefined {
  const result = orRefusal(make);
  return result instanceof Error ? undefined : result;
}
