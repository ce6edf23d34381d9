/** The file whose rows are passing through the plan at this moment, for `input_file_name`. */
import { fileUrl } from "../../../platform/paths.ts";

let current: string | undefined;

/** Empty when the rows come from no file. */
export const currentFileUrl = (): string => (current === undefined ? "" : fileUrl(current).href);

export function* fromFile<T>(path: string, batches: Iterable<T>): Iterable<T> {
  try {
    for (const batch of batches) {
      current = path;
      yield batch;
    }
  } finally {
    current = undefined;
  }
}
