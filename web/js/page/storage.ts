/** Where storage is missing, forbidden or full, any use of it throws. */
export function orNothing<T>(useStorage: () => T): T | undefined {
  try {
    return useStorage();
  } catch {
    return undefined;
  }
}
