/** Gives each key's value a number, making it on first use. `takeNew` returns each value once. */
export class Registry<T> {
  private readonly numbers = new Map<string, number>();
  private fresh: T[] = [];

  numberOf(key: string, make: () => T): number {
    let number = this.numbers.get(key);
    if (number === undefined) {
      this.fresh.push(make());
      number = this.numbers.size;
      this.numbers.set(key, number);
    }
    return number;
  }

  takeNew(): T[] {
    const { fresh } = this;
    this.fresh = [];
    return fresh;
  }
}
