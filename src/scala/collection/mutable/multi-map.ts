/** The trait that lets a map of sets bind several values to a key. */
import { HashSet, type MutableMap, type MutableSet } from "./maps-and-sets.ts";

type SetsByKey<K, V> = MutableMap<K, MutableSet<V>>;

export abstract class MultiMap<K, V> {
  addBinding(this: SetsByKey<K, V>, key: K, value: V): unknown {
    this.getOrElseUpdate(key, () => new HashSet()).add(value);
    return this;
  }
  removeBinding(this: SetsByKey<K, V>, key: K, value: V): unknown {
    if (this.get(key).exists((values) => values["-="](value).isEmpty())) this.remove(key);
    return this;
  }
  entryExists(this: SetsByKey<K, V>, key: K, test: (value: V) => boolean): boolean {
    return this.get(key).exists((values) => values.exists(test));
  }
}
