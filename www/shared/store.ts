// A store holds state outside the components, and any of them can follow it with `useStore`.

import { useLayoutEffect, useState } from "preact/hooks";

export type Store<T> = { value: T; listeners: Set<(value: T) => void> };

export function storeOf<T>(value: T): Store<T> {
  return { value, listeners: new Set() };
}

export function publish<T>(store: Store<T>, value: T): void {
  store.value = value;
  for (const listener of store.listeners) listener(value);
}

export function useStore<T>(store: Store<T>): T {
  const [current, setCurrent] = useState(store.value);
  const { listeners } = store;
  useLayoutEffect(() => {
    // The value may have changed since the component was rendered.
    setCurrent(store.value);
    listeners.add(setCurrent);
    return () => listeners.delete(setCurrent);
  }, []);
  return current;
}
