type Queries<Group> = { [Name in keyof Group]: (...values: never[]) => Promise<unknown> };

/** Stands in for the named queries, whose code is downloaded when the first of them is asked. */
export function onDemand<Group extends Queries<Group>, Name extends keyof Group>(
  load: () => Promise<Group>,
  names: readonly Name[],
): Pick<Group, Name> {
  let loading: Promise<Group> | undefined;
  async function ask(name: Name, values: never[]): Promise<unknown> {
    loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return (await loading)[name](...values);
  }
  const entries = names.map((name) => [name, (...values: never[]) => ask(name, values)]);
  return Object.fromEntries(entries);
}
